/** Keeps segments and loops on the tape, and finds values in them. */
import { COUNT, FIELDS, Holds, POSITION } from '../../x12/cells';
import { BYTES_AT, CELLS_AT, DELIMITERS_AT, Register } from '../layout';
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
  const node = get(Register.Current);
  setCell(node, POSITION, get(Register.Position));
  return node;
}

/** Keeps zeroed cells for a loop. The current segment must have been kept first. */
export function allocate(size: i32): i32 {
  const node = get(Register.CellTop);
  // A service line has sixty, so they are cleared sixteen at a time. The cells after them are free.
  const zeros = i32x4.splat(0);
  for (let at = CELLS_AT + (node << 2), end = at + (size << 2); at < end; at += 64) {
    v128.store(at, zeros);
    v128.store(at, zeros, 16);
    v128.store(at, zeros, 32);
    v128.store(at, zeros, 48);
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
  for (let at = first, end = get(Register.CurrentEnd); at < end; at += 16)
    v128.store(at - shift, v128.load(at, BYTES_AT), BYTES_AT);
  for (let offset = 0; offset < FIELDS; offset++) setCell(node, offset, cell(current, offset));
  // A start and what its element holds, as one number.
  for (let at = FIELDS << 2; at < size << 2; at += 8)
    store<i64>((node << 2) + at, load<i64>((current << 2) + at, CELLS_AT) - shift, CELLS_AT);
  set(Register.CurrentEnd, get(Register.CurrentEnd) - shift);
  set(Register.CurrentCellEnd, node + size);
  set(Register.Current, node);
}

export function locate(node: i32, element: i32, component: i32): bool {
  if (element > cell(node, COUNT)) return false;
  const from = cell(node + 2 * element, FIELDS);
  const to = cell(node + 2 * element, FIELDS + 2) - 1;
  if (component > 0) return locateComponent(from, to, component);
  set(Register.From, from);
  set(Register.To, to);
  return to > from;
}

function locateComponent(start: i32, end: i32, component: i32): bool {
  let from = start;
  let to = componentEnd(from, end);
  for (let seen = 1; seen < component; seen++) {
    if (classAt(to) !== Holds.Component) return false;
    from = to + 1;
    to = componentEnd(from, end);
  }
  set(Register.From, from);
  set(Register.To, to);
  return to > from;
}

/** At the next separator of components or repetitions, or else at the element's end. */
export function componentEnd(from: i32, end: i32): i32 {
  let at = from;
  while (at < end) {
    const bytes = v128.load(at, BYTES_AT);
    const components = i8x16.eq(bytes, v128.load(DELIMITERS_AT, 64));
    const found = i8x16.bitmask(v128.or(components, i8x16.eq(bytes, v128.load(DELIMITERS_AT, 80))));
    if (found !== 0) return min(at + ctz(found), end);
    at += 16;
  }
  return end;
}
