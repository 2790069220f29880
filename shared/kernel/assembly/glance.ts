/** Passes a segment that is plainly sound. It finds no fault: what it does not pass goes to `Elements`, which judges. */
import { COUNT, FIELDS, Holds } from '../../x12/cells';
import { Register } from '../layout';
import { Form, Header, Member, Shape, StructureRow } from '../rows';
import { byteAt, cell, classAt, get, table } from './memory';
import { locate } from './tape';
import { dayAt, digitsIn, hasNpiCheckDigit, isIn, isTimeAt, keyOf, MINUS, matches } from './values';

/** The keys of the formats of a period. */
const D8: u64 = 0xffffffff_ffff3844;
const RD8: u64 = 0xffffffff_ff384452;
const DT: u64 = 0xffffffff_ffff5444;
const TM: u64 = 0xffffffff_ffff4d54;

export function isPlainSegment(structure: i32, node: i32): bool {
  const count = cell(node, COUNT);
  if (count > table(structure, StructureRow.Members)) return false;
  let member = structure + StructureRow.Members + 1;
  let before = cell(node, FIELDS);
  let from = cell(node, FIELDS + 2);
  let present = 0;
  for (let position = 1; position <= count; position++, member += Member.Size) {
    const to = cell(node, FIELDS + 2 * position + 2) - 1;
    if (to > from) {
      if (table(member, Member.Form) === Form.Composite) {
        if (!isPlainComposite(table(member, Member.Inside), node, from, to)) return false;
      } else {
        if (cell(node, FIELDS + 2 * position + 1) !== 0) return false;
        if (!inline.always(isPlainValue(member, node, before, from, to))) return false;
      }
      present |= 1 << position;
    }
    before = from;
    from = to + 1;
  }
  return isComplete(structure, present) && (table(0, Header.Characters) === 0 || hasOnlyAllowed(node, count));
}

function isPlainComposite(structure: i32, node: i32, start: i32, end: i32): bool {
  let member = structure + StructureRow.Members + 1;
  let before = start - 1;
  let from = start;
  let present = 0;
  for (let component = 1; component <= table(structure, StructureRow.Members); component++, member += Member.Size) {
    let to = from;
    while (classAt(to) === 0) to++;
    if (to > from) {
      if (!inline.always(isPlainValue(member, node, before, from, to))) return false;
      present |= 1 << component;
      if (to === end) return isComplete(structure, present);
    }
    if (classAt(to) !== Holds.Component) return false;
    before = from;
    from = to + 1;
  }
  return false;
}

/** The value before this one starts at `before`. */
function isPlainValue(member: i32, node: i32, before: i32, from: i32, to: i32): bool {
  const form = table(member, Member.Form);
  const length = form === Form.Text ? to - from : lengthIn(form, before, from, to);
  if (length < table(member, Member.MinLength) || length > table(member, Member.MaxLength)) return false;
  const codes = table(member, Member.Codes);
  if (codes !== 0 && !inline.always(isIn(codes, from, to))) return false;
  const shapes = table(member, Member.Inside);
  return shapes === 0 || hasItsShape(shapes, node, from, to);
}

/** -1 unless the value has its form. */
function lengthIn(form: i32, before: i32, from: i32, to: i32): i32 {
  const length = to - from;
  switch (form) {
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
  for (let left = table(shapes, 0), shape = shapes + 1; left > 0; left--, shape += Shape.Size) {
    const when = table(shape, Shape.When);
    if (when !== 0) {
      if (!locate(node, table(shape, Shape.Position), table(shape, Shape.Component))) continue;
      if (!isIn(when, get(Register.From), get(Register.To))) continue;
    }
    if (!matches(table(shape, Shape.Pattern), from, to)) return false;
    return table(shape, Shape.HasCheckDigit) === 0 || hasNpiCheckDigit(from);
  }
  return true;
}

function isComplete(structure: i32, present: i32): bool {
  if ((table(structure, StructureRow.Required) & ~present) !== 0) return false;
  const breaches = table(structure, StructureRow.Breaches);
  for (let left = table(breaches, 0), pair = breaches + 1; left > 0; left--, pair += 2)
    if ((present & table(pair, 0)) === table(pair, 1)) return false;
  return true;
}

/** Delimiters are not a value's characters. */
function hasOnlyAllowed(node: i32, count: i32): bool {
  const allowed = table(0, Header.Characters);
  for (let at = cell(node, FIELDS + 2), end = cell(node, FIELDS + 2 * count + 2); at < end; at++)
    if (table(allowed, byteAt(at)) === 0 && classAt(at) === 0) return false;
  return true;
}
