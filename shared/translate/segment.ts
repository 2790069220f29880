/** A segment apart from any delimiters. It has this form in JSON too, wherever no guide names its values. */
import type { Json } from '../json/values.js';
import { Holds } from '../x12/cells.js';
import { startsInterchange } from '../x12/interchange-header.js';
import type { Tape } from '../x12/tape.js';
import { isObject, wrong } from './checks.js';
import type { Marks } from './marks.js';

/** Text, or the components of a composite. */
export type Repetition = string | string[];
export type Value = Repetition | { repeats: Repetition[] };
/** The id, then the elements. */
export type Segment = Value[];

export const isRepeated = (value: Value): value is { repeats: Repetition[] } =>
  typeof value === 'object' && !Array.isArray(value);

export const isSame = (a: Value = '', b: Value = ''): boolean =>
  a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));

export const isSameSegment = (a: Segment, b: Segment): boolean =>
  a.length === b.length && a.every((one, at) => isSame(one, b[at]));

export const elementName = (id: string, position: number): string => id + String(position).padStart(2, '0');

export function trimmed<T extends Value>(values: T[]): T[] {
  while (values.at(-1) === '') values.pop();
  return values;
}

export function textOfValue(
  value: Value,
  { component, repetition }: { component: string; repetition: string },
): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.join(component);
  return value.repeats.map((one) => (typeof one === 'string' ? one : one.join(component))).join(repetition);
}

export function currentSegment(tape: Tape): Segment {
  const { current, alphabet } = tape;
  const components = (text: string): Repetition => {
    const parts = alphabet.component < 0 ? [] : text.split(String.fromCharCode(alphabet.component));
    return parts.length > 1 ? parts : text;
  };
  return tape.values(current).map((text, position) => {
    const holds = tape.holds(current, position);
    if (holds & Holds.Repetition)
      return { repeats: text.split(String.fromCharCode(alphabet.repetition)).map(components) };
    return holds & Holds.Component ? components(text) : text;
  });
}

export function valueFrom(json: Json, marks: Marks, at: string): Value {
  const text = (part: Json, place: string) => {
    if (part !== null && typeof part !== 'string') throw wrong(part, 'a string', place);
    return marks.admit(part ?? '', place);
  };
  const repetition = (one: Json, place: string) =>
    Array.isArray(one) ? one.map((part, index) => text(part, `${place}[${index}]`)) : text(one, place);
  if (!isObject(json)) return repetition(json, at);
  const { repeats } = json;
  if (!Array.isArray(repeats) || Object.keys(json).length > 1)
    throw wrong(json, 'a string, an array of components or { "repeats": [...] }', at);
  if (repeats.length > 1) marks.admitRepeats(at);
  return { repeats: repeats.map((one, index) => repetition(one, `${at}.repeats[${index}]`)) };
}

const PADDING = /^[\0\t\v\f\cZ ]+/;

/** The ids that would open or close an envelope at each depth. */
const ENVELOPE_IDS = {
  interchange: ['IEA', 'GS'],
  group: ['IEA', 'GS', 'GE', 'ST'],
  set: ['IEA', 'GS', 'GE', 'ST', 'SE'],
};

export function segmentFrom(json: Json, within: keyof typeof ENVELOPE_IDS, marks: Marks, at: string): Segment {
  if (!Array.isArray(json) || json.length === 0) throw wrong(json, 'a segment, such as ["REF", "EI", "123"]', at);
  const segment = json.map((value, position) => valueFrom(value, marks, `${at}[${position}]`));
  const { element } = marks.delimiters;
  // A reader skips the padding before a segment.
  const text = segment
    .map((value) => textOfValue(value, marks.delimiters))
    .join(element)
    .replace(PADDING, (run) => run.slice(`${run}${element}`.indexOf(element)));
  const id = text.split(element, 1)[0]!.trimEnd();
  if (ENVELOPE_IDS[within].includes(id) || (id.startsWith('I') && startsInterchange(Buffer.from(text), 0, text.length)))
    throw wrong(id, 'no segment of an envelope: those are computed', `${at}[0]`);
  if (text.replaceAll(element, '').replaceAll(' ', '') === '') throw wrong(id, "a segment's id", `${at}[0]`);
  return segment;
}
