/** Splits bytes into segments. */
import { COUNT, FIELDS, NEXT, Stop } from '../../x12/cells';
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
  const node = get(Register.CellTop);
  const first = get(Register.ByteTop);
  const shift = first - from;
  let block = from - BLOCK;
  let marks = 0;
  let at = from;
  let field = (node + FIELDS) << 2;
  let holds = 0;
  setCell(node, FIELDS, first);
  while (true) {
    while (marks === 0) {
      block += BLOCK;
      marks = inline.always(copy(block, block + shift)) | (inline.always(copy(block + 16, block + 16 + shift)) << 16);
    }
    at = block + ctz(marks) + 1;
    marks &= marks - 1;
    const kind = i32(load<u8>(classes + load<u8>(at - 1)));
    // Where an element ends cannot be foreseen, so no branch asks: each mark writes its element's cells as if it did.
    store<i32>(field, holds, CELLS_AT + 4);
    store<i32>(field, at + shift, CELLS_AT + 8);
    if (load<u8>(at - 2) === BLANK && kind >= Stop.Element && at - 1 + shift > load<i32>(field, CELLS_AT)) return -1;
    if (kind > Stop.Element) {
      if (kind === Stop.Irregular) return -1;
      break;
    }
    const ends = kind >> 7;
    field += ends << 3;
    holds = (holds | kind) & (ends - 1);
  }
  const end = (field >> 2) + 3;
  setCell(node, NEXT, 0);
  setCell(node, COUNT, (end - node - FIELDS - 3) >> 1);
  set(Register.Current, node);
  set(Register.CurrentEnd, at + shift);
  set(Register.CurrentCellEnd, end);
  const length = cell(node, FIELDS + 2) - 1 - first;
  set(Register.Code, load<u16>(inline.always(idSlot(load<i32>(from), length)) << 1, SEGMENT_CODES_AT));
  return at;
}

/** Copies sixteen bytes to the tape, and gives a bit for each that is a delimiter or is not printable ASCII. */
function copy(address: i32, index: i32): i32 {
  const bytes = v128.load(address);
  v128.store(index, bytes, BYTES_AT);
  const element = i8x16.eq(bytes, v128.load8_splat(0, DELIMITERS_AT));
  const segment = i8x16.eq(bytes, v128.load8_splat(1, DELIMITERS_AT));
  const component = i8x16.eq(bytes, v128.load8_splat(2, DELIMITERS_AT));
  const repetition = i8x16.eq(bytes, v128.load8_splat(3, DELIMITERS_AT));
  const unprintable = i8x16.lt_s(i8x16.add(bytes, i8x16.splat(1)), i8x16.splat(i8(BLANK + 1)));
  return i8x16.bitmask(v128.or(v128.or(v128.or(element, segment), v128.or(component, repetition)), unprintable));
}

export function idSlot(bytes: i32, length: i32): i32 {
  if (length !== 2 && length !== 3) return 0;
  const a = (bytes & 0xff) - BEFORE_ZERO;
  const b = ((bytes >> 8) & 0xff) - BEFORE_ZERO;
  const c = select(((bytes >> 16) & 0xff) - BEFORE_ZERO, 0, length === 3);
  if (a < 1 || a >= ID_BASE || b < 1 || b >= ID_BASE || c < length - 2 || c >= ID_BASE) return 0;
  return (a * ID_BASE + b) * ID_BASE + c;
}

export function readOn(from: i32, limit: i32, longest: i32, lastEnvelopeCode: i32): i32 {
  let done = from;
  while (true) {
    let at = done;
    while (at < limit && load<u8>(load<u8>(at, INPUT_AT), PADDING_AT) !== 0) at++;
    if (at >= limit || load<u8>(at, INPUT_AT) === LETTER_I) return done;
    const next = split(INPUT_AT + at, CLASSES_AT) - INPUT_AT;
    if (next < 0 || next - at > longest || get(Register.Code) <= lastEnvelopeCode) return done;
    const last = get(Register.CurrentCellEnd) - 1;
    const endsEmpty = cell(last, 0) - cell(last, -2) === 1;
    if (endsEmpty) return done;
    set(Register.SegmentAt, at);
    set(Register.Position, get(Register.Position) + 1);
    step();
    done = next;
  }
}
