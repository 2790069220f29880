/** Passes a segment that is plainly sound. It finds no fault: what it does not pass goes to `Elements`, which judges. */
import { COUNT, FIELDS, Holds } from '../../x12/cells';
import { CELLS_AT, Register } from '../layout';
import { Form, Header, Member, Shape, StructureRow } from '../rows';
import { byteAt, cell, classAt, field, get, header } from './memory';
import { componentEnd, locate } from './tape';
import { dayAt, digitsIn, hasNpiCheckDigit, isIn, isTimeAt, keyOf, MINUS, matches } from './values';

/** The keys of the formats of a period. */
const D8: u64 = 0xffffffff_ffff3844;
const RD8: u64 = 0xffffffff_ff384452;
const DT: u64 = 0xffffffff_ffff5444;
const TM: u64 = 0xffffffff_ffff4d54;

export function isPlainSegment(structure: i32, node: i32): bool {
  const count = cell(node, COUNT);
  if (count > field(structure, StructureRow.Members)) return false;
  let member = structure + 4 * (StructureRow.Members + 1);
  let present = 0;
  // `cells` is the address of the element's own.
  for (let cells = CELLS_AT + ((node + FIELDS + 2) << 2), last = cells + 8 * count; cells < last; cells += 8) {
    const from = field(cells, 0);
    const to = field(cells, 2) - 1;
    if (to > from) {
      if (field(member, Member.Form) === Form.Composite) {
        if (!isPlainComposite(field(member, Member.Inside), node, from, to, field(cells, 1))) return false;
      } else {
        if (field(cells, 1) !== 0) return false;
        if (!inline.always(isPlainValue(member, node, field(cells, -2), from, to))) return false;
      }
      present |= field(member, Member.Bit);
    }
    member += 4 * Member.Size;
  }
  if (!inline.always(isComplete(structure, present))) return false;
  return header(Header.Characters) === 0 || hasOnlyAllowed(node, count);
}

function isPlainComposite(structure: i32, node: i32, start: i32, end: i32, holds: i32): bool {
  if ((holds & ~Holds.Component) !== 0) return false;
  let member = structure + 4 * (StructureRow.Members + 1);
  let before = start - 1;
  let from = start;
  let present = 0;
  for (let left = field(structure, StructureRow.Members); left > 0; left--, member += 4 * Member.Size) {
    const to = inline.always(componentEnd(from, end));
    if (to > from) {
      if (!inline.always(isPlainValue(member, node, before, from, to))) return false;
      present |= field(member, Member.Bit);
    }
    if (to === end) return to > from && inline.always(isComplete(structure, present));
    before = from;
    from = to + 1;
  }
  return false;
}

/** The value before this one starts at `before`. */
function isPlainValue(member: i32, node: i32, before: i32, from: i32, to: i32): bool {
  const form = field(member, Member.Form);
  if (form === Form.Code) return inline.always(isIn(field(member, Member.Codes), from, to));
  if (form === Form.Text) return inline.always(hasLength(member, to - from));
  return isPlainOther(member, node, before, from, to);
}

function hasLength(member: i32, length: i32): bool {
  return ((length - field(member, Member.MinLength)) | (field(member, Member.MaxLength) - length)) >= 0;
}

function isPlainOther(member: i32, node: i32, before: i32, from: i32, to: i32): bool {
  if (!inline.always(hasLength(member, lengthIn(field(member, Member.Form), before, from, to)))) return false;
  const codes = field(member, Member.Codes);
  if (codes !== 0) {
    if (!isIn(codes, from, to)) return false;
  }
  const shapes = field(member, Member.Inside);
  return shapes === 0 || hasItsShape(shapes, node, from, to);
}

/** -1 unless the value has its form. */
function lengthIn(form: i32, before: i32, from: i32, to: i32): i32 {
  const length = to - from;
  switch (form) {
    case Form.Shaped:
      return length;
    case Form.Integer:
      return digitsIn(from, to, -1) || -1;
    case Form.Decimal:
    case Form.Amount:
      return digitsIn(from, to, form === Form.Amount ? 2 : length) || -1;
    case Form.Date:
      return length === 8 && dayAt(from) > 0 ? length : -1;
    case Form.Time:
      return length === 4 && isTimeAt(from) ? length : -1;
    case Form.Period:
      return from - before <= 4 && isPeriod(keyOf(before, from - 1), from, length) ? length : -1;
    default:
      return -1;
  }
}

function isPeriod(format: u64, from: i32, length: i32): bool {
  if (format === TM) return length === 4 && isTimeAt(from);
  const day = dayAt(from);
  if (day === 0) return false;
  if (format === D8) return length === 8;
  if (format === DT) return length === 12 && isTimeAt(from + 8);
  return format === RD8 && length === 17 && byteAt(from + 8) === MINUS && day <= dayAt(from + 9);
}

/** The first shape that applies decides. */
function hasItsShape(shapes: i32, node: i32, from: i32, to: i32): bool {
  for (let left = field(shapes, 0), shape = shapes + 4; left > 0; left--, shape += 4 * Shape.Size) {
    const when = field(shape, Shape.When);
    if (when !== 0) {
      if (!locate(node, field(shape, Shape.Position), field(shape, Shape.Component))) continue;
      if (!isIn(when, get(Register.From), get(Register.To))) continue;
    }
    if (!matches(field(shape, Shape.Pattern), from, to)) return false;
    return field(shape, Shape.HasCheckDigit) === 0 || hasNpiCheckDigit(from);
  }
  return true;
}

function isComplete(structure: i32, present: i32): bool {
  if ((field(structure, StructureRow.Required) & ~present) !== 0) return false;
  const breaches = field(structure, StructureRow.Breaches);
  for (let left = field(breaches, 0), pair = breaches + 4; left > 0; left--, pair += 8)
    if ((present & field(pair, 0)) === field(pair, 1)) return false;
  return true;
}

/** Delimiters are not a value's characters. */
function hasOnlyAllowed(node: i32, count: i32): bool {
  const allowed = header(Header.Characters);
  for (let at = cell(node, FIELDS + 2), end = cell(node, FIELDS + 2 * count + 2); at < end; at++)
    if (field(allowed, byteAt(at)) === 0 && classAt(at) === 0) return false;
  return true;
}
