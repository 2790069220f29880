/** Claim numbers, in a profile's format such as `{YY}{DDD}{########}`. */
import type { Profile } from '../profile/profile.js';
import { daysBetween } from '../x12/dates.js';

const FIELD = /\{(CCYY|YY|MM|DD|DDD|#+)\}/g;
const LONGEST = 30;

export function claimNumberProblem(format: string): string | undefined {
  if (!/^[A-Z0-9]*$/.test(format.replace(FIELD, '')))
    return 'may hold only capitals, digits, {CCYY}, {YY}, {MM}, {DD}, {DDD} and {###}';
  if (!format.includes('#')) return 'needs digits that count the claims, such as {######}';
  return seriesOf(format, '20000101').length > LONGEST ? `gives more than ${LONGEST} characters` : undefined;
}

/** The format with the day of receipt filled in. The claims of one series are counted together, whatever their day. */
export function seriesOf(format: string, receivedOn: string): string {
  const day = Number(receivedOn);
  const fields: Partial<Record<string, string>> = {
    CCYY: receivedOn.slice(0, 4),
    YY: receivedOn.slice(2, 4),
    MM: receivedOn.slice(4, 6),
    DD: receivedOn.slice(6),
    DDD: String(daysBetween(day - (day % 10_000) + 101, day) + 1).padStart(3, '0'),
  };
  return format.replace(FIELD, (_, field: string) => fields[field] ?? field);
}

/** Tests are counted with the rest, whatever their prefix. A series that has run out grows by a digit, as no number may be given twice. */
export function claimNumber(series: string, serial: number, isTest: boolean, testPrefix = 'T'): string {
  return (isTest ? testPrefix : '') + filled(series, String(serial));
}

/** Puts the digits in the series' places, from the right. */
function filled(series: string, digits: string): string {
  if (places.series !== series) places = placesOf(series);
  const { head, width, tail, isFirst } = places;
  if (isFirst) return head + digits.padStart(width, '0') + tail;
  return filled(head, digits.slice(0, -width)) + digits.slice(-width).padStart(width, '0') + tail;
}

/** The last run of places in a series. */
function placesOf(series: string) {
  const [, head = '', run = '', tail = ''] = /^(.*?)(#*)([^#]*)$/.exec(series) ?? [];
  return { series, head, width: run.length, tail, isFirst: !head.includes('#') };
}

/** Of the series that was last filled, which a file's claims share. */
let places = placesOf('#');

type Numbering = Pick<Profile, 'claimNumber' | 'splitLines'>;

/** Two digits for a line of a claim, or 00 for all of it. */
export const lineSuffix = (line = 0): string => String(line).padStart(2, '0');

/** As an 835 or a 277U gives it. */
export const reportedNumber = (number: string, line: number | undefined, { splitLines }: Numbering): string =>
  splitLines ? number + lineSuffix(line) : number;

/** The claim that a partner means, who may have the number from an 835 or a 277U. */
export function wholeNumber(sent: string, { claimNumber: format, splitLines }: Numbering): string {
  return splitLines && sent.length === seriesOf(format, '20000101').length + 2 ? sent.replace(/\d\d$/, '') : sent;
}

/** Whether two formats, which are counted apart, could give one number. */
export function mayCollide(one: string, other: string): boolean {
  const [a = '', b = ''] = [one, other].map((format) => format.replace(FIELD, (_, field) => '#'.repeat(field.length)));
  const agree = (x = '', y = '') => x === y || /^(#\d|\d#)$/.test(x + y);
  return one !== other && a.length === b.length && [...a].every((character, at) => agree(character, b[at]));
}
