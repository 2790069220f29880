/** A day is held as the number CCYYMMDD. */

const DAYS_IN_MONTH = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const EARLIEST_YEAR = 1800;

/** -1 if any byte is not a digit. */
export function digitsAt(bytes: Uint8Array, from: number, to: number): number {
  let value = 0;
  for (let i = from; i < to; i++) {
    const digit = bytes[i]! - 0x30;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

export function isDay(day: number): boolean {
  return exists((day / 10_000) | 0, ((day / 100) | 0) % 100, day % 100);
}

/** The day that eight bytes spell, or 0. */
export function dayAt(bytes: Uint8Array, from: number): number {
  const year = 100 * pairAt(bytes, from) + pairAt(bytes, from + 2);
  const month = pairAt(bytes, from + 4);
  const date = pairAt(bytes, from + 6);
  return exists(year, month, date) ? year * 10_000 + month * 100 + date : 0;
}

/** Two digits, or else so far below zero that no other pair makes a year of it. */
function pairAt(bytes: Uint8Array, at: number): number {
  const tens = bytes[at]! - 0x30;
  const ones = bytes[at + 1]! - 0x30;
  return (tens | ones | (9 - tens) | (9 - ones)) < 0 ? -100_000 : 10 * tens + ones;
}

function exists(year: number, month: number, date: number): boolean {
  if (year < EARLIEST_YEAR || month < 1 || month > 12 || date < 1) return false;
  if (date <= DAYS_IN_MONTH[month]!) return true;
  return month === 2 && date === 29 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** CCYYMMDD or YYMMDD. */
export function isDateAt(bytes: Uint8Array, from: number, to: number): boolean {
  const length = to - from;
  if (length !== 8 && length !== 6) return false;
  const value = digitsAt(bytes, from, to);
  return value >= 0 && isDay(length === 6 ? 20_000_000 + value : value);
}

/** HHMM, HHMMSS, or that with one or two decimals. */
export function isTimeAt(bytes: Uint8Array, from: number, to: number): boolean {
  const length = to - from;
  if (length < 4 || length === 5 || length > 8 || digitsAt(bytes, from, to) < 0) return false;
  return digitsAt(bytes, from, from + 2) < 24 && bytes[from + 2]! < 0x36 && (length === 4 || bytes[from + 4]! < 0x36);
}

export const isDate = (text: string): boolean =>
  /^(?:\d\d)?\d{6}$/.test(text) && isDay(Number(text) + (text.length === 6 ? 20_000_000 : 0));
export const isTime = (text: string): boolean => isTimeAt(Buffer.from(text), 0, text.length);

export function isoDay(day: number | string): string {
  const text = String(day);
  return `${text.slice(0, 4)}-${text.slice(4, 6)}-${text.slice(6, 8)}`;
}

/** Undefined unless the text is a real day written YYYY-MM-DD. */
export function dayOf(iso: string): number | undefined {
  const day = Number(iso.replaceAll('-', ''));
  return /^\d{4}-\d\d-\d\d$/.test(iso) && isDay(day) ? day : undefined;
}

export function daysBetween(from: number, to: number): number {
  const time = (day: number) => Date.UTC(Math.floor(day / 10_000), (Math.floor(day / 100) % 100) - 1, day % 100);
  return (time(to) - time(from)) / 86_400_000;
}

/** A wall-clock moment, as X12 writes it. */
export interface Stamp {
  /** CCYYMMDD */
  date: string;
  /** HHMM */
  time: string;
}

const clocks = new Map<string, Intl.DateTimeFormat>();

/** Swedish happens to write dates and times as ISO does. */
function clockOf(timeZone: string): Intl.DateTimeFormat {
  const clock =
    clocks.get(timeZone) ?? new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  clocks.set(timeZone, clock);
  return clock;
}

/** In the machine's own zone unless one is named. */
export function stampOf(moment: Date, timeZone?: string): Stamp {
  // Intl is slow to start, so it is used only where it is needed.
  const offset = timeZone ? 0 : moment.getTimezoneOffset() * 60_000;
  const local =
    timeZone && timeZone !== 'UTC'
      ? clockOf(timeZone).format(moment)
      : new Date(moment.getTime() - offset).toISOString();
  const digits = local.replace(/\D/g, '');
  return { date: digits.slice(0, 8), time: digits.slice(8, 12) };
}

/** Of an ISO day or time. One without an offset is read in the zone, and an hour that comes twice as the first. */
export function momentIn(iso: string, timeZone: string): Date {
  if (/T.*[Z+-]/.test(iso)) return new Date(iso);
  const shown = Date.parse(iso.includes('T') ? `${iso}Z` : iso);
  const offsetAt = (time: number) => {
    const { date, time: clock } = stampOf(new Date(time), timeZone);
    return Date.parse(`${isoDay(date)}T${clock.slice(0, 2)}:${clock.slice(2)}Z`) - Math.floor(time / 60_000) * 60_000;
  };
  const [before, after] = [offsetAt(shown - 86_400_000), offsetAt(shown + 86_400_000)];
  const hasChanged = offsetAt(shown - before) !== before && offsetAt(shown - after) === after;
  return new Date(shown - (hasChanged ? after : before));
}

/** Of a day written CCYYMMDD. */
export function addDays(day: string, days: number): string {
  return new Date(Date.parse(isoDay(day)) + days * 86_400_000).toISOString().slice(0, 10).replaceAll('-', '');
}
