import { SCALE } from './cells.js';

const MOST_CENTS = 99_999_999_999;

/** NaN if the bytes are no decimal, or one that cannot be held exactly. */
export function decimalAt(bytes: Uint8Array, from: number, to: number): number {
  const isNegative = bytes[from] === 0x2d;
  let value = 0;
  let scale = SCALE;
  let afterPoint = false;
  let digits = 0;
  for (let i = isNegative ? from + 1 : from; i < to; i++) {
    const digit = bytes[i]! - 0x30;
    if (digit === -2 && !afterPoint) afterPoint = true;
    else if (digit < 0 || digit > 9) return Number.NaN;
    else if (afterPoint && scale === 1) {
      if (digit !== 0) return Number.NaN;
    } else {
      value = value * 10 + digit;
      if (afterPoint) scale = (scale / 10) | 0;
      digits++;
    }
  }
  value *= scale;
  if (digits === 0 || value > Number.MAX_SAFE_INTEGER) return Number.NaN;
  return isNegative ? 0 - value : value;
}

/** Whole cents, or undefined if the text is not an amount of money. */
export function centsOf(text: string | undefined): number | undefined {
  const plain = text === undefined ? -1 : plainCents(text);
  if (plain >= 0) return plain;
  const bytes = Buffer.from(text ?? '');
  const cents = decimalAt(bytes, 0, bytes.length) / (SCALE / 100);
  return Number.isInteger(cents) ? cents : undefined;
}

/** Of a short amount with no sign, as nearly all are. Otherwise -1. */
function plainCents(text: string): number {
  const { length } = text;
  if (length === 0 || length > 12) return -1;
  let value = 0;
  let factor = 100;
  for (let at = 0; at < length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >= 0 && digit <= 9) value = 10 * value + digit;
    else if (digit === -2 && factor === 100 && at >= length - 3 && at < length - 1) factor = at === length - 2 ? 10 : 1;
    else return -1;
  }
  return value * factor > MOST_CENTS ? -1 : value * factor;
}

/** For people and JSON: `150.50`. */
export function formatCents(cents: number | bigint): string {
  const digits = String(cents < 0 ? -cents : cents).padStart(3, '0');
  return `${cents < 0 ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

/** For X12, which drops trailing zeros: `150.5`. */
export function x12Amount(cents: number | bigint): string {
  const text = formatCents(cents);
  return text.endsWith('.00') ? text.slice(0, -3) : text.endsWith('0') ? text.slice(0, -1) : text;
}
