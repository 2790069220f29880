/** Splits bytes into segments. */
import { COUNT, FIELDS, Holds, NEXT, Stop } from '../../x12/cells';
import {
  BYTES_AT,
  CELLS_AT,
  CLASSES_AT,
  DELIMITERS_AT,
  ID_BASE,
  INPUT_AT,
  PADDING_AT,
  Register,
  SEGMENT_CODES_AT,
} from '../layout';
import { cell, get, set, setCell } from './memory';
import { step } from './walk';

const BLOCK = 32;
const BLANK = 0x20;
const LETTER_I = 0x49;
const BEFORE_ZERO = 0x2f;

export function split(from: i32, classes: i32): i32 {
  const shift = get(Register.ByteTop) - from;
  let field = begin();
  let holds = 0;
  let at = from;
  while (true) {
    const byte = load<u8>(at);
    const kind = i32(load<u8>(classes + byte));
    store<u8>(at++ + shift, byte, BYTES_AT);
    if (kind < Stop.Element) {
      holds |= kind;
      continue;
    }
    const endsBlank = load<u8>(at - 2) === BLANK && at - 1 + shift > load<i32>(field, CELLS_AT);
    if (kind === Stop.Irregular || endsBlank) return -1;
    store<i32>(field, holds, CELLS_AT + 4);
    store<i32>(field, at + shift, CELLS_AT + 8);
    field += 8;
    holds = 0;
    if (kind === Stop.Segment) break;
  }
  finish(from, at + shift, field);
  return at;
}

/** The same, a block at a time, for printable ASCII with no repetitions and no blank at a value's end. Otherwise -1. */
function splitPlain(from: i32): i32 {
  const shift = get(Register.ByteTop) - from;
  let field = inline.always(begin());
  let block = from;
  let lastBlank = 0;
  store<i32>(field, 0, CELLS_AT + 4);
  while (true) {
    const low = v128.load(block);
    const high = v128.load(block, 16);
    v128.store(block + shift, low, BYTES_AT);
    v128.store(block + shift, high, BYTES_AT + 16);
    // Each has a bit for each byte of the block. Those of the next segment are masked off.
    const terminators = inline.always(bitsOf(low, high, v128.load(DELIMITERS_AT, 16)));
    const own = terminators ^ (terminators - 1);
    const ends = (inline.always(bitsOf(low, high, v128.load(DELIMITERS_AT))) | terminators) & own;
    const components = inline.always(bitsOf(low, high, v128.load(DELIMITERS_AT, 32))) & own;
    const blanks = inline.always(bitsOf(low, high, i8x16.splat(i8(BLANK))));
    const nonAscii = i8x16.bitmask(low) | (i8x16.bitmask(high) << 16);
    if ((nonAscii & own) !== 0) return -1;
    const unusual = inline.always(unusualIn(low)) | (inline.always(unusualIn(high)) << 16);
    if (((unusual & own & ~(ends | components)) | (((blanks << 1) | lastBlank) & ends)) !== 0) return -1;
    const first = field;
    for (let rest = ends, start = block + shift + 1; rest !== 0; rest &= rest - 1, field += 8)
      store<i64>(field, i64(u32(start + ctz(rest))), CELLS_AT + 8);
    for (let rest = components; rest !== 0; rest &= rest - 1)
      store<i32>(first + (popcnt(ends & (rest - 1) & ~rest) << 3), Holds.Component, CELLS_AT + 4);
    if (terminators !== 0) {
      const next = block + ctz(terminators) + 1;
      inline.always(finish(from, next + shift, field));
      return next;
    }
    lastBlank = blanks >>> 31;
    block += BLOCK;
  }
}

function bitsOf(low: v128, high: v128, wanted: v128): i32 {
  return i8x16.bitmask(i8x16.eq(low, wanted)) | (i8x16.bitmask(i8x16.eq(high, wanted)) << 16);
}

function unusualIn(bytes: v128): i32 {
  const unprintable = i8x16.lt_s(i8x16.add(bytes, i8x16.splat(1)), i8x16.splat(i8(BLANK + 1)));
  return i8x16.bitmask(v128.or(unprintable, i8x16.eq(bytes, v128.load(DELIMITERS_AT, 48))));
}

/** Gives where the cells of the id are, in bytes. */
function begin(): i32 {
  const field = (get(Register.CellTop) + FIELDS) << 2;
  store<i32>(field, get(Register.ByteTop), CELLS_AT);
  return field;
}

/** `field` is where the cells of one more element would be. */
function finish(from: i32, end: i32, field: i32): void {
  const node = get(Register.CellTop);
  setCell(node, NEXT, 0);
  setCell(node, COUNT, (((field >> 2) - node - FIELDS) >> 1) - 1);
  set(Register.Current, node);
  set(Register.CurrentEnd, end);
  set(Register.CurrentCellEnd, (field >> 2) + 1);
  const slot = inline.always(idSlot(load<i32>(from), cell(node, FIELDS + 2) - 1 - get(Register.ByteTop)));
  set(Register.Code, load<u16>(slot << 1, SEGMENT_CODES_AT));
}

export function idSlot(bytes: i32, length: i32): i32 {
  if (u32(length - 2) > 1) return 0;
  const a = (bytes & 0xff) - BEFORE_ZERO;
  const b = ((bytes >> 8) & 0xff) - BEFORE_ZERO;
  if (u32(a - 1) >= u32(ID_BASE - 1)) return 0;
  if (u32(b - 1) >= u32(ID_BASE - 1)) return 0;
  if (length === 2) return (a * ID_BASE + b) * ID_BASE;
  const c = ((bytes >> 16) & 0xff) - BEFORE_ZERO;
  return u32(c - 1) >= u32(ID_BASE - 1) ? 0 : (a * ID_BASE + b) * ID_BASE + c;
}

export function readOn(from: i32, limit: i32, longest: i32, lastEnvelopeCode: i32): i32 {
  let done = from;
  while (true) {
    let at = done;
    while (load<u8>(load<u8>(at, INPUT_AT), PADDING_AT) !== 0) at++;
    if (at >= limit) return done;
    if (load<u8>(at, INPUT_AT) === LETTER_I) return done;
    let next = inline.always(splitPlain(INPUT_AT + at));
    if (next < 0) next = split(INPUT_AT + at, CLASSES_AT);
    next -= INPUT_AT;
    if (u32(next - at) > u32(longest)) return done;
    if (get(Register.Code) <= lastEnvelopeCode) return done;
    const last = get(Register.CurrentCellEnd) - 1;
    const endsEmpty = cell(last, 0) - cell(last, -2) === 1;
    if (endsEmpty) return done;
    set(Register.SegmentAt, at);
    set(Register.Position, get(Register.Position) + 1);
    step();
    done = next;
  }
}
