/** Copies values off the tape, so that one string can be made of them all. */
import { LONGEST_NOTE, NOTES_AT, NOTES_SIZE, Register } from '../layout';
import { byteAt, get, set } from './memory';

const DAY_LENGTH = 8;

export function noteText(from: i32, to: i32): void {
  const start = reserve(to - from);
  if (start < 0) return;
  let all = 0;
  for (let at = from; at < to; at++) {
    all |= byteAt(at);
    store<u8>(start + at - from, byteAt(at), NOTES_AT);
  }
  if (all > 127) set(Register.Noted, NOTES_SIZE);
}

/** NaN is an empty value. */
export function noteDay(day: f64): void {
  const length = day > 0 ? DAY_LENGTH : 0;
  const start = reserve(length);
  if (start < 0) return;
  for (let at = start + length - 1, rest = i32(day); at >= start; at--, rest /= 10)
    store<u8>(at, 0x30 + (rest % 10), NOTES_AT);
}

/** Where the value's bytes go, or -1. */
function reserve(length: i32): i32 {
  const at = get(Register.Noted);
  if (at >= NOTES_SIZE || length > LONGEST_NOTE) {
    set(Register.Noted, NOTES_SIZE);
    return -1;
  }
  store<u8>(at, length, NOTES_AT);
  set(Register.Noted, at + 1 + length);
  return at + 1;
}
