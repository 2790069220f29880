/** Splits bytes into segments. */
import { COUNT, FIELDS, NEXT, Stop } from '../../x12/cells';
import { BYTES_AT, CELLS_AT, CLASSES_AT, ID_BASE, INPUT_AT, PADDING_AT, Register, SEGMENT_CODES_AT } from '../layout';
import { cell, get, set, setCell } from './memory';
import { step } from './walk';

const BLANK = 0x20;
const LETTER_I = 0x49;
const BEFORE_ZERO = 0x2f;

export function split(from: i32, classes: i32): i32 {
  const node = get(Register.CellTop);
  const first = get(Register.ByteTop);
  const shift = first - from;
  let at = from;
  let field = (node + FIELDS) << 2;
  let holds = 0;
  setCell(node, FIELDS, first);
  // Where an element ends cannot be foreseen, so no branch asks: every byte writes its element's cells as if it did.
  while (true) {
    const byte = i32(load<u8>(at));
    const kind = i32(load<u8>(classes + byte));
    store<u8>(at + shift, byte, BYTES_AT);
    at++;
    store<i32>(field, holds, CELLS_AT + 4);
    store<i32>(field, at + shift, CELLS_AT + 8);
    if (kind > Stop.Element) {
      if (kind === Stop.Irregular) return -1;
      break;
    }
    if (byte === BLANK && kind < Stop.Element && i32(load<u8>(classes + load<u8>(at))) >= Stop.Element) return -1;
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
  set(Register.Code, load<u16>(idSlot(load<i32>(from), length) << 1, SEGMENT_CODES_AT));
  return at;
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
