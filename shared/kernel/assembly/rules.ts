/** Runs the steps and terms that rules are translated into. */
import { COUNT, FIELDS, Holds, SCALE } from '../../x12/cells';
import { Register } from '../layout';
import { Order, PlaceRow, Step, StepRow, Term, YES } from '../operations';
import { ask } from './host';
import { byteAt, cell, field, get } from './memory';
import { noteDay, noteText } from './notes';
import { locate } from './tape';
import { dayAt, decimalAt, isIn, matches } from './values';

/** That of the steps which are running, or have just ended. */
let total: f64 = 0;

export function runSteps(first: i32, isTrial: bool): bool {
  let row = first;
  while (row > YES) {
    const place = row + 4 * StepRow.Place;
    const node = field(place, PlaceRow.Second) < 0 ? nodeAt(place) : inline.always(follow(place));
    if (node === 0) {
      row = field(row, StepRow.Absent);
      continue;
    }
    const kind = field(row, 0);
    if (kind === Step.Jump) row = field(row, StepRow.Yes);
    else if (kind === Step.Enter) {
      store<i32>(field(row, StepRow.Operands), node);
      row = field(row, node > 0 ? StepRow.Yes : StepRow.No);
    } else if (kind === Step.Report && isTrial) return false;
    else if (kind < Step.Has) row = afterTerms(row, kind, node);
    else if (field(place, PlaceRow.Element) > cell(node, COUNT)) row = field(row, StepRow.Absent);
    else row = afterValue(row, kind, node);
  }
  return row === YES;
}

/** Runs a step that reads the value at its place, and gives the next. */
function afterValue(row: i32, kind: i32, node: i32): i32 {
  const element = field(row, StepRow.Place + PlaceRow.Element);
  if (!inline.always(locate(node, element, field(row, StepRow.Place + PlaceRow.Component))))
    return field(row, StepRow.No);
  if (kind === Step.Has) return field(row, StepRow.Yes);
  const from = get(Register.From);
  const to = get(Register.To);
  if (kind === Step.NoteText) {
    noteText(from, to);
    return field(row, StepRow.Yes);
  }
  if (isFaulty(node, element)) return field(row, StepRow.No);
  let answer = 0;
  if (kind === Step.IsIn) answer = i32(inline.always(isIn(field(row, StepRow.Operands + 1), from, to)));
  else if (kind === Step.Matches) answer = i32(matches(field(row, StepRow.Operands + 1), from, to));
  else answer = equals(from, to, row + 4 * (StepRow.Operands + 1));
  if (answer === field(row, StepRow.Operands)) return field(row, StepRow.Yes);
  return field(row, StepRow.No);
}

/** Runs a step that works out terms, or asks, and gives the next. */
function afterTerms(row: i32, kind: i32, node: i32): i32 {
  const operand = field(row, StepRow.Operands);
  if (kind === Step.Ask || kind === Step.Report) {
    // The callback may run steps of its own, and may rewrite this one.
    const before = total;
    const holds = ask(operand) !== 0;
    total = before;
    return field(row, holds ? StepRow.Yes : StepRow.No);
  }
  const term = termAt(operand);
  if (kind === Step.Compare) {
    const other = termAt(field(row, StepRow.Operands + 1));
    if ((orderOf(term - other) & field(row, StepRow.Operands + 2)) === 0) return field(row, StepRow.No);
  } else if (kind === Step.HasElement) {
    if (hasElement(node, term) !== field(row, StepRow.Operands + 1)) return field(row, StepRow.No);
  } else if (kind === Step.Add) total += term;
  else if (kind === Step.NoteDay) noteDay(term);
  else if (kind === Step.Replace || isUnknown(total) || (kind === Step.KeepLeast ? term < total : term > total))
    total = term;
  return field(row, StepRow.Yes);
}

export function termAt(row: i32): f64 {
  const kind = field(row, 0);
  if (kind === Term.Constant) return load<f64>(row, 4);
  if (kind === Term.Today) return get(Register.Today);
  if (kind > Term.Cell) return combined(row, kind);
  const place = row + 4;
  const node = field(place, PlaceRow.Second) < 0 ? nodeAt(place) : inline.always(follow(place));
  if (kind === Term.Cell) return f64(node) * field(place, PlaceRow.Size);
  const element = field(place, PlaceRow.Element);
  if (!inline.always(locate(node, element, field(place, PlaceRow.Component)))) return f64.NaN;
  if (isFaulty(node, element)) return f64.NaN;
  const from = get(Register.From);
  const to = get(Register.To);
  if (kind === Term.Decimal) return decimalAt(from, to);
  if (kind === Term.Length) return f64(to - from) * SCALE;
  if (to - from < 8) return f64.NaN;
  const day = inline.always(dayAt(to - from === 17 && kind === Term.LastDay ? from + 9 : from));
  return day === 0 ? f64.NaN : day;
}

function combined(row: i32, kind: i32): f64 {
  const before = total;
  let result: f64 = 0;
  if (kind === Term.Ask) result = ask(field(row, 1));
  else if (kind === Term.Total) {
    total = load<f64>(field(row, 2), 4);
    runSteps(field(row, 1), false);
    result = total;
  } else {
    const first = termAt(field(row, 1));
    if (kind === Term.Or) return isUnknown(first) ? termAt(field(row, 2)) : first;
    return kind === Term.Plus ? first + termAt(field(row, 2)) : first - termAt(field(row, 2));
  }
  total = before;
  return result;
}

export function nodeAt(place: i32): i32 {
  const second = field(place, PlaceRow.Second);
  return second < 0 ? i32(termAt(-second)) : follow(place);
}

/** To a node that needs no search. */
function follow(place: i32): i32 {
  const node = load<i32>((load<i32>(field(place, PlaceRow.Slot)) << 2) + field(place, PlaceRow.First));
  const second = field(place, PlaceRow.Second);
  return second === 0 ? node : load<i32>((node << 2) + second);
}

function isFaulty(node: i32, element: i32): bool {
  return (cell(node + 2 * element, FIELDS + 1) & Holds.Fault) !== 0;
}

function isUnknown(number: f64): bool {
  return !(number <= f64.POSITIVE_INFINITY);
}

function orderOf(difference: f64): i32 {
  if (difference < 0) return Order.Less;
  if (difference > 0) return Order.More;
  return difference === 0 ? Order.Same : 0;
}

/** 1 or 0, or -1 if the value at the place is not known. */
function equals(from: i32, to: i32, place: i32): i32 {
  const node = nodeAt(place);
  const element = field(place, PlaceRow.Element);
  if (!locate(node, element, field(place, PlaceRow.Component)) || isFaulty(node, element)) return -1;
  const shift = get(Register.From) - from;
  if (get(Register.To) - to !== shift) return 0;
  for (let at = from; at < to; at++) if (byteAt(at) !== byteAt(at + shift)) return 0;
  return 1;
}

/** 1 or 0, or -1 if the number is not known. */
function hasElement(node: i32, number: f64): i32 {
  if (isUnknown(number)) return -1;
  const element = number / SCALE;
  return i32(element === floor(element) && element > 0 && locate(node, i32(element), 0));
}
