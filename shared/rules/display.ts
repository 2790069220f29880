/** Values as text: for a rule's message, and for the fields that a 277CA repeats. */
import type { Guide } from '../guide/model.js';
import { type Fields, repeatedFields, repeatedValues } from '../validation/outcome.js';
import { SCALE } from '../x12/cells.js';
import { isoDay } from '../x12/dates.js';
import { formatCents } from '../x12/decimal.js';
import type { Scope } from './paths.js';
import type { Compiled } from './source.js';
import { parseValue, type Value } from './syntax.js';
import { type Text, Translator, type ValueType } from './translate.js';

const isSent = (value: Value): boolean => value.is === 'path' || (value.is === 'first' && value.of.every(isSent));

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

/** The same for those alone that a claim's 277CA repeats. */
export function compileRepeated(guide: Guide, fields: Record<string, string>, scope: Scope): Compiled<Fields> {
  const readers = repeatedValues(fields).map((text) => text && compileField(guide, text, scope));
  return (values) =>
    repeatedFields((index) => {
      const read = readers[index];
      return read ? read(values) : undefined;
    });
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
