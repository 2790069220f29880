/** Values as text: for a rule's message, and for the fields that a 277CA repeats. */
import type { Guide } from '../guide/model.js';
import { NOTES_SIZE, Register } from '../kernel/layout.js';
import { NO, Step, YES } from '../kernel/operations.js';
import type { Fields } from '../validation/outcome.js';
import { SCALE } from '../x12/cells.js';
import { isoDay } from '../x12/dates.js';
import { formatCents } from '../x12/decimal.js';
import { NOTES, REGISTERS } from '../x12/deck.js';
import type { Scope } from './paths.js';
import type { Compiled, Row } from './source.js';
import { parseValue, type Value } from './syntax.js';
import { type Text, Translator, type ValueType } from './translate.js';

const isSent = (value: Value): boolean => value.is === 'path' || (value.is === 'first' && value.of.every(isSent));
const isOfDays = (value: Value): boolean =>
  value.is === 'earliest' || value.is === 'latest' || (value.is === 'first' && value.of.every(isOfDays));

/** Each value as X12 has it. */
export function compileFields(guide: Guide, fields: Record<string, string>, scope: Scope): Compiled<Fields> {
  const names = Object.keys(fields);
  const readers = Object.values(fields).map((text) => compileField(guide, text, scope));
  const blank: Fields = Object.fromEntries(names.map((name) => [name, undefined]));
  return (values) => {
    const found = { ...blank };
    for (let at = 0; at < names.length; at++) found[names[at]!] = readers[at]!(values);
    return found;
  };
}

/**
 * Values as one string, each after one character that gives its length. It gives nothing where a value is long or not
 * ASCII, or is neither an element nor the earliest or latest of some days.
 */
export function compilePacked(guide: Guide, texts: string[], scope: Scope): Compiled<string | undefined> {
  const translator = new Translator(guide);
  const { source } = translator;
  const noteDay = (term: Row, next: Row) => source.step(Step.NoteDay, next, next, term);
  const note = (value: Value, next: Row, otherwise: Row): Row =>
    value.is === 'first'
      ? value.of.reduceRight((rest, one) => note(one, next, rest), otherwise)
      : value.is === 'path'
        ? source.stepAt(translator.place(value, scope), Step.NoteText, next, otherwise)
        : NO;
  const steps = texts.reduceRight((next, text) => {
    source.startRule();
    const value = text ? parseValue(text) : undefined;
    if (value && isOfDays(value)) return noteDay(translator.term(value, scope, 'date'), next);
    const empty = noteDay(source.constant(Number.NaN), next);
    return value ? note(value, next, empty) : empty;
  }, YES);
  const run = source.runner(steps);
  return (values) => {
    REGISTERS[Register.Noted] = 0;
    const size = run(values) ? REGISTERS[Register.Noted]! : NOTES_SIZE;
    return size < NOTES_SIZE ? NOTES.toString('latin1', 0, size) : undefined;
  };
}

function compileField(guide: Guide, text: string, scope: Scope): Text {
  const [translator, value] = [new Translator(guide), parseValue(text)];
  const type = translator.typeOf(value, scope) ?? 'text';
  if (isSent(value) || type === 'text') return translator.text(value, scope, 'sent');
  const number = translator.number(value, scope, type);
  return (values) => plain(type, number(values));
}

/** The message with each `{...}` replaced, in the form that people read. */
export function compileMessage(translator: Translator, message: string, scope: Scope): Compiled<string> {
  const parts = message.split(/\{([^{}]+)\}/).map((part, index): Compiled<string> => {
    if (index % 2 === 0) return () => part;
    const value = parseValue(part);
    const type = translator.typeOf(value, scope) ?? 'text';
    const sent = isSent(value) || type === 'text' ? translator.text(value, scope, 'sent') : undefined;
    const number = type === 'text' ? undefined : translator.number(value, scope, type);
    return (values) => readable(type, number?.(values) ?? Number.NaN, sent?.(values));
  });
  return (values) => parts.map((part) => part(values)).join('');
}

function plain(type: ValueType, number: number): string | undefined {
  return Number.isNaN(number) ? undefined : String(type === 'date' ? number : number / SCALE);
}

function readable(type: ValueType, number: number, sent: string | undefined): string {
  if (Number.isNaN(number)) return sent?.slice(0, 80) ?? '(none)';
  if (type === 'date') return sent?.length === 17 ? sent.split('-').map(isoDay).join(' to ') : isoDay(number);
  const cents = number / (SCALE / 100);
  return type === 'amount' && Number.isInteger(cents) ? formatCents(cents) : String(number / SCALE);
}
