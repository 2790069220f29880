/** Keeps segments and loops on the tape, and finds values in them. */
import { COUNT, FIELDS, Holds } from '../../x12/cells';
import { BYTES_AT, CELLS_AT, Register } from '../layout';
import { overLimit } from './host';
import { cell, classAt, get, set, setCell } from './memory';

/** Keeps the current segment, and returns its node. It may move, to close the gap that released units left. */
export function keep(): i32 {
  if (get(Register.Current) !== get(Register.LiveCells)) moveDown();
  const bytes = get(Register.CurrentEnd);
  const cells = get(Register.CurrentCellEnd);
  set(Register.LiveBytes, bytes);
  set(Register.ByteTop, bytes);
  set(Register.LiveCells, cells);
  set(Register.CellTop, cells);
  if (max(bytes, cells) > get(Register.Limit)) overLimit();
  return get(Register.Current);
}

/** Keeps zeroed cells for a loop. The current segment must have been kept first. */
export function allocate(size: i32): i32 {
  const node = get(Register.CellTop);
  // A service line has sixty, so they are cleared eight at a time. The cells after them are free.
  for (let at = node << 2, end = (node + size) << 2; at < end; at += 32) {
    store<i64>(at, 0, CELLS_AT);
    store<i64>(at, 0, CELLS_AT + 8);
    store<i64>(at, 0, CELLS_AT + 16);
    store<i64>(at, 0, CELLS_AT + 24);
  }
  set(Register.LiveCells, node + size);
  set(Register.CellTop, node + size);
  return node;
}

function moveDown(): void {
  const node = get(Register.LiveCells);
  const current = get(Register.Current);
  const first = get(Register.ByteTop);
  const shift = first - get(Register.LiveBytes);
  const size = get(Register.CurrentCellEnd) - current;
  for (let at = first, end = get(Register.CurrentEnd); at < end; at++)
    store<u8>(at - shift, load<u8>(at, BYTES_AT), BYTES_AT);
  for (let offset = 0; offset < size; offset++) setCell(node, offset, cell(current, offset));
  for (let offset = FIELDS, last = FIELDS + 2 * (cell(node, COUNT) + 1); offset <= last; offset += 2)
    setCell(node, offset, cell(node, offset) - shift);
  set(Register.CurrentEnd, get(Register.CurrentEnd) - shift);
  set(Register.CurrentCellEnd, node + size);
  set(Register.Current, node);
}

export function locate(node: i32, element: i32, component: i32): bool {
  if (element > cell(node, COUNT)) return false;
  let from = cell(node, FIELDS + 2 * element);
  let to = cell(node, FIELDS + 2 * element + 2) - 1;
  if (component > 0) {
    let at = from;
    let seen = 1;
    for (; at < to; at++) {
      const kind = classAt(at);
      if (kind === Holds.Repetition) break;
      if (kind !== Holds.Component) continue;
      if (seen === component) break;
      seen++;
      from = at + 1;
    }
    if (seen < component) return false;
    to = at;
  }
  set(Register.From, from);
  set(Register.To, to);
  return to > from;
}
