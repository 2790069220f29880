/** Reads values on the tape. */
import { SCALE } from '../../x12/cells';
import { BYTES_AT } from '../layout';
import { HASH_FACTOR, LONGEST_CODE } from '../rows';
import { byteAt, field } from './memory';

const ZERO = 0x30;
const POINT = 0x2e;
export const MINUS = 0x2d;
const EARLIEST_YEAR = 1800;
/** Two bits for each month, from 1: its days beyond 28. */
const MONTHS = 0x3bbeecc;
const EMPTY: u64 = -1;

/** A value of at most eight bytes, filled up with 0xff, which UTF-8 does not have. */
export function keyOf(from: i32, to: i32): u64 {
  const half = u64((to - from) << 2);
  return load<u64>(from, BYTES_AT) | ((EMPTY << half) << half);
}

/** The value must not be empty. */
export function isIn(codes: i32, from: i32, to: i32): bool {
  if (to - from > LONGEST_CODE) return false;
  const key = keyOf(from, to);
  const hash = u32((i32(key) ^ (i32(key >> 32) * HASH_FACTOR)) * HASH_FACTOR) >> u32(field(codes, 0));
  let at = codes + (hash << 3);
  while (load<u64>(at, 4) !== key) {
    if (load<u64>(at, 4) === EMPTY) return false;
    at += 8;
  }
  return true;
}

export function matches(pattern: i32, from: i32, to: i32): bool {
  if (to - from >= field(pattern, 0)) return false;
  let row = field(pattern, 1 + to - from);
  if (row === 0) return false;
  let alive = -1;
  for (let at = from; at < to; at++, row += 4 * 256) alive &= field(row, byteAt(at));
  return alive !== 0;
}

/** The day that eight bytes spell, or 0. */
export function dayAt(from: i32): i32 {
  const bytes = load<u64>(from, BYTES_AT);
  const digits = bytes - 0x30303030_30303030;
  if (((digits | (bytes + 0x46464646_46464646)) & 0x80808080_80808080) !== 0) return 0;
  const pairs = digits * 10 + (digits >> 8);
  const year = 100 * (i32(pairs) & 0xff) + (i32(pairs >> 16) & 0xff);
  const month = i32(pairs >> 32) & 0xff;
  const date = i32(pairs >> 48) & 0xff;
  if (((year - EARLIEST_YEAR) | (month - 1) | (12 - month) | (date - 1)) < 0) return 0;
  if (date > 28 + ((MONTHS >> (2 * month)) & 3)) {
    if (month !== 2 || date !== 29 || !isLeap(year)) return 0;
  }
  return year * 10_000 + month * 100 + date;
}

function isLeap(year: i32): bool {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** HHMM. */
export function isTimeAt(from: i32): bool {
  for (let at = from; at < from + 4; at++) if (u32(byteAt(at) - ZERO) > 9) return false;
  return 10 * (byteAt(from) - ZERO) + byteAt(from + 1) - ZERO < 24 && byteAt(from + 2) - ZERO < 6;
}

/** In whole ten-thousandths. NaN if the bytes are no decimal, or one that cannot be held exactly. */
export function decimalAt(from: i32, to: i32): f64 {
  const isNegative = byteAt(from) === MINUS;
  let value: f64 = 0;
  let scale = SCALE;
  let isAfterPoint = false;
  let hasDigits = false;
  for (let at = from + i32(isNegative); at < to; at++) {
    const digit = byteAt(at) - ZERO;
    if (u32(digit) > 9) {
      if (digit !== POINT - ZERO || isAfterPoint) return f64.NaN;
      isAfterPoint = true;
    } else if (scale === 1) {
      if (digit !== 0) return f64.NaN;
    } else {
      value = value * 10 + digit;
      if (isAfterPoint) scale /= 10;
      hasDigits = true;
    }
  }
  value *= scale;
  if (!hasDigits || value > f64.MAX_SAFE_INTEGER) return f64.NaN;
  return isNegative ? 0 - value : value;
}

/** Of at most nine digits. Otherwise 0. */
export function wholeNumberAt(from: i32, to: i32): i32 {
  if (to - from > 9) return 0;
  let number = 0;
  for (let at = from; at < to; at++) {
    if (u32(byteAt(at) - ZERO) > 9) return 0;
    number = 10 * number + byteAt(at) - ZERO;
  }
  return number;
}

/** How many digits a number has that is not negative, and has at most `places` after its point (-1: no point). Or 0. */
export function digitsIn(from: i32, to: i32, places: i32): i32 {
  let point = to;
  for (let at = from; at < to; at++) {
    if (u32(byteAt(at) - ZERO) <= 9) continue;
    if (byteAt(at) !== POINT || point < to) return 0;
    point = at;
  }
  return to - point - 1 > places ? 0 : to - from - i32(point < to);
}

/** Luhn's check over ten digits. The issuer's prefix 80840 adds 24. */
export function hasNpiCheckDigit(from: i32): bool {
  let sum = 24;
  for (let at = from; at < from + 10; at += 2) {
    const doubled = 2 * (byteAt(at) - ZERO);
    sum += doubled - select(9, 0, doubled > 9) + byteAt(at + 1) - ZERO;
  }
  return sum % 10 === 0;
}
