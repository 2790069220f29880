/** Runs the steps and terms that rules are translated into. */
import { COUNT, FIELDS, Holds, NEXT, SCALE } from '../../x12/cells';
import { Register, TABLES_AT } from '../layout';
import { Order, Step, StepRow, Term, YES } from '../operations';
import { ask } from './host';
import { byteAt, cell, get, setSlot, slot, table } from './memory';
import { noteDay, noteText } from './notes';
import { locate } from './tape';
import { dayAt, decimalAt, isIn, matches } from './values';

/** That of the steps which have just ended. */
let lastTotal: f64 = 0;

export function runSteps(first: i32, start: f64): bool {
  let total = start;
  let row = first;
  while (row > YES) {
    const node = inline.always(nodeAt(table(row, StepRow.Place)));
    const element = table(row, StepRow.Place + 1);
    if (node === 0 || (element !== 0 && element > cell(node, COUNT))) {
      row = load<i32>(row << 2, TABLES_AT + 4 * StepRow.Absent);
      continue;
    }
    const at = row + StepRow.Operands;
    let holds = true;
    switch (table(row, 0)) {
      case Step.Has:
        holds = inline.always(locate(node, element, table(row, StepRow.Place + 2)));
        break;
      case Step.IsIn:
        holds =
          isKnownIn(node, row + StepRow.Place) &&
          i32(inline.always(isIn(table(at, 1), get(Register.From), get(Register.To)))) === table(at, 0);
        break;
      case Step.Matches:
        holds =
          isKnownIn(node, row + StepRow.Place) &&
          i32(matches(table(at, 1), get(Register.From), get(Register.To))) === table(at, 0);
        break;
      case Step.Equals:
        holds = areEqual(row + StepRow.Place, at + 1) === table(at, 0);
        break;
      case Step.HasElement:
        holds = hasElement(node, termAt(table(at, 1))) === table(at, 0);
        break;
      case Step.Compare:
        holds = (orderOf(termAt(table(at, 0)) - termAt(table(at, 1))) & table(at, 2)) !== 0;
        break;
      case Step.Enter:
        setSlot(table(at, 0), node);
        holds = node > 0;
        break;
      case Step.Next: {
        const next = cell(slot(table(at, 0)), NEXT);
        setSlot(table(at, 0), next);
        holds = next > 0;
        break;
      }
      case Step.Ask:
        holds = ask(table(at, 0)) !== 0;
        break;
      case Step.Add:
        total += termAt(table(at, 0));
        break;
      case Step.Replace:
        total = termAt(table(at, 0));
        break;
      case Step.NoteText:
        holds = locate(node, element, table(row, StepRow.Place + 2));
        if (holds) noteText(get(Register.From), get(Register.To));
        break;
      case Step.NoteDay:
        noteDay(termAt(table(at, 0)));
        break;
      case Step.KeepLeast: {
        const term = termAt(table(at, 0));
        if (term < total || isUnknown(total)) total = term;
        break;
      }
      case Step.KeepMost: {
        const term = termAt(table(at, 0));
        if (term > total || isUnknown(total)) total = term;
        break;
      }
    }
    // Written so, it stays a branch, and the processor runs on ahead. It would have to wait for a conditional move.
    row = holds ? load<i32>(row << 2, TABLES_AT + 4 * StepRow.Yes) : load<i32>(row << 2, TABLES_AT + 4 * StepRow.No);
  }
  lastTotal = total;
  return row === YES;
}

export function termAt(row: i32): f64 {
  const at = row + 1;
  const kind = table(row, 0);
  switch (kind) {
    case Term.Constant:
      return load<f64>(at << 2, TABLES_AT);
    case Term.Decimal:
      return isKnown(at) ? decimalAt(get(Register.From), get(Register.To)) : f64.NaN;
    case Term.FirstDay:
    case Term.LastDay:
      return isKnown(at) ? dayIn(get(Register.From), get(Register.To), kind === Term.LastDay) : f64.NaN;
    case Term.Length:
      return isKnown(at) ? f64(get(Register.To) - get(Register.From)) * SCALE : f64.NaN;
    case Term.Cell:
      return f64(nodeAt(table(at, 0))) * table(at, 1);
    case Term.Today:
      return get(Register.Today);
    case Term.Plus:
      return termAt(table(at, 0)) + termAt(table(at, 1));
    case Term.Minus:
      return termAt(table(at, 0)) - termAt(table(at, 1));
    case Term.Or: {
      const first = termAt(table(at, 0));
      return isUnknown(first) ? termAt(table(at, 1)) : first;
    }
    case Term.Total:
      runSteps(table(at, 0), termAt(table(at, 1)));
      return lastTotal;
    default:
      return ask(table(at, 0));
  }
}

export function nodeAt(path: i32): i32 {
  if (path < 0) return i32(termAt(-path));
  let node = slot(path & 0xff);
  for (let rest = path >> 8; rest !== 0; rest >>= 8) node = cell(node, rest & 0xff);
  return node;
}

/** Locates the value at a place. False if it is absent or faulty. */
function isKnown(place: i32): bool {
  return inline.always(isKnownIn(inline.always(nodeAt(table(place, 0))), place));
}

function isKnownIn(node: i32, place: i32): bool {
  const element = table(place, 1);
  if (!inline.always(locate(node, element, table(place, 2)))) return false;
  return (cell(node, FIELDS + 2 * element + 1) & Holds.Fault) === 0;
}

function isUnknown(number: f64): bool {
  return !(number <= f64.POSITIVE_INFINITY);
}

function orderOf(difference: f64): i32 {
  return i32(difference < 0) * Order.Less + i32(difference === 0) * Order.Same + i32(difference > 0) * Order.More;
}

function dayIn(from: i32, to: i32, isLast: bool): f64 {
  const day = to - from < 8 ? 0 : dayAt(isLast && to - from === 17 ? from + 9 : from);
  return day === 0 ? f64.NaN : day;
}

/** 1 or 0, or -1 if it is not known. */
function areEqual(place: i32, otherPlace: i32): i32 {
  if (!isKnown(place)) return -1;
  const from = get(Register.From);
  const length = get(Register.To) - from;
  if (!isKnown(otherPlace)) return -1;
  const other = get(Register.From);
  if (get(Register.To) - other !== length) return 0;
  for (let at = 0; at < length; at++) if (byteAt(from + at) !== byteAt(other + at)) return 0;
  return 1;
}

/** 1 or 0, or -1 if it is not known. */
function hasElement(node: i32, number: f64): i32 {
  if (isUnknown(number)) return -1;
  const element = number / SCALE;
  return i32(element === floor(element) && element > 0 && locate(node, i32(element), 0));
}
