/** Follows a transaction set's segments through its guide, keeping the open loops on the tape. */
import { END, FIRSTS, NEXT, ORDINAL, POSITION } from '../../x12/cells';
import { FrameCell, Register } from '../layout';
import {
  EntryRow,
  Expected,
  HASH_FACTOR,
  Header,
  LoopRow,
  NONE_FITS,
  ROUTE_BITS,
  RouteRow,
  SEVERAL_FIT,
} from '../rows';
import { isPlainSegment } from './glance';
import * as host from './host';
import { cell, frame, get, set, setCell, setFrame, setSlot, table } from './memory';
import { allocate, keep, locate } from './tape';
import { keyOf, wholeNumberAt } from './values';

const NO_QUALIFIER = -1;
/** No value's key, as a key ends in 0xff only where it is filled up. */
const UNFIT_QUALIFIER = 0xff;

export function start(root: i32): void {
  set(Register.Depth, -1);
  set(Register.LastLevel, 0);
  mark(0);
  keep();
  open(root, 1);
}

export function step(): void {
  const qualifier = qualifierOf();
  for (let depth = get(Register.Depth); depth >= 0; depth--) {
    const entry = route(depth, qualifier);
    if (entry === NONE_FITS || table(entry, EntryRow.Rank) < frame(depth, FrameCell.Rank)) continue;
    while (get(Register.Depth) > depth) close(true);
    const loop = table(entry, EntryRow.Loop);
    if (isUnit(loop)) host.boundary();
    setFrame(depth, FrameCell.Rank, table(entry, EntryRow.Rank));
    const node = inline.always(take(depth, entry));
    if (get(Register.IsSkimming) !== 0) return;
    const glance = table(entry, EntryRow.Glance);
    if (glance === 0 || !isPlainSegment(glance, node)) host.judge(entry, node);
    if (loop !== 0 && table(loop, LoopRow.IsLevel) !== 0 && !isNextLevel(depth, node)) host.judgeLevel();
    return;
  }
  host.recover();
}

/** Counts an HL that plainly has the next number, and names the level at this depth if that is one. */
function isNextLevel(depth: i32, node: i32): bool {
  const number = numberAt(node, 1);
  if (number !== get(Register.LastLevel) + 1) return false;
  if (table(frame(depth, FrameCell.Loop), LoopRow.IsLevel) !== 0) {
    const parent = numberAt(node, 2);
    if (parent === 0 || parent !== numberAt(cell(frame(depth, FrameCell.Node), FIRSTS), 1)) return false;
  }
  set(Register.LastLevel, number);
  return true;
}

function numberAt(node: i32, element: i32): i32 {
  return locate(node, element, 0) ? wholeNumberAt(get(Register.From), get(Register.To)) : 0;
}

/** The current segment's, as a key of four bytes. */
function qualifierOf(): i32 {
  const places = table(0, Header.Places);
  const code = get(Register.Code);
  const place = code < table(places, 0) ? table(places, 1 + code) : 0;
  if (place < 0) return UNFIT_QUALIFIER;
  if (place === 0 || !inline.always(locate(get(Register.Current), place >> 8, place & 0xff))) return NO_QUALIFIER;
  const from = get(Register.From);
  const to = get(Register.To);
  return to - from > 4 ? UNFIT_QUALIFIER : i32(keyOf(from, to));
}

/** The entry that the current segment fits in the open loop at this depth. */
function route(depth: i32, qualifier: i32): i32 {
  if (qualifier === UNFIT_QUALIFIER) return host.choose(depth);
  const loop = frame(depth, FrameCell.Loop);
  const code = get(Register.Code);
  const home = (((loop << 10) ^ code ^ (qualifier * HASH_FACTOR)) * HASH_FACTOR) >>> (32 - ROUTE_BITS);
  let probes = 0;
  while (true) {
    const row = Header.Routes + RouteRow.Size * ((home + probes++) & ((1 << ROUTE_BITS) - 1));
    if (table(row, RouteRow.Loop) === 0) {
      host.learn(depth, row, qualifier);
      probes = 0;
    } else if (
      table(row, RouteRow.Loop) === loop &&
      table(row, RouteRow.Code) === code &&
      table(row, RouteRow.Qualifier) === qualifier
    ) {
      const entry = table(row, RouteRow.Entry);
      return entry === SEVERAL_FIT ? host.choose(depth) : entry;
    }
  }
}

export function take(depth: i32, entry: i32): i32 {
  const index = table(entry, EntryRow.Index);
  const loop = table(entry, EntryRow.Loop);
  const parent = frame(depth, FrameCell.Node);
  const tally = FrameCell.Tallies + 2 * index;
  const count = cell(parent, FIRSTS + index) === 0 ? 1 : frame(depth, tally) + 1;
  setFrame(depth, tally, count);
  if (isUnit(loop)) {
    setCell(parent, FIRSTS + index, -count);
    beforeUnit(depth, loop);
  }
  const segment = inline.always(keep());
  setCell(segment, POSITION, get(Register.Position));
  let node = segment;
  if (loop !== 0) {
    node = open(loop, count);
    setCell(node, FIRSTS, segment);
  }
  if (!isUnit(loop)) {
    if (count === 1) setCell(parent, FIRSTS + index, node);
    else setCell(frame(depth, tally + 1), NEXT, node);
    setFrame(depth, tally + 1, node);
  }
  if (count > table(entry, EntryRow.Repeat)) host.tooMany(depth, entry);
  if (loop !== 0 && table(loop, LoopRow.IsClaim) !== 0) host.claimOpens();
  return segment;
}

function isUnit(loop: i32): bool {
  return loop !== 0 && table(loop, LoopRow.IsUnit) !== 0;
}

function beforeUnit(depth: i32, loop: i32): void {
  let unit = get(Register.Depth);
  while (!isUnit(frame(unit, FrameCell.Loop))) unit--;
  if (frame(unit, FrameCell.IsSealed) === 0) {
    setCell(frame(unit, FrameCell.Node), END, get(Register.Position));
    checkExpected(unit, 0, table(frame(unit, FrameCell.Loop), LoopRow.HeadLength));
    host.seal(unit);
    setFrame(unit, FrameCell.IsSealed, 1);
  }
  if (table(loop, LoopRow.IsLevel) !== 0) setFrame(depth, FrameCell.HasLevels, 1);
  mark(get(Register.Depth) + 1);
}

function mark(depth: i32): void {
  setFrame(depth, FrameCell.MarkBytes, get(Register.LiveBytes));
  setFrame(depth, FrameCell.MarkCells, get(Register.LiveCells));
}

function open(loop: i32, ordinal: i32): i32 {
  const node = allocate(FIRSTS + table(loop, LoopRow.Entries));
  const depth = get(Register.Depth) + 1;
  setCell(node, POSITION, get(Register.Position));
  setCell(node, ORDINAL, ordinal);
  set(Register.Depth, depth);
  setFrame(depth, FrameCell.Loop, loop);
  setFrame(depth, FrameCell.Node, node);
  setFrame(depth, FrameCell.Rank, 0);
  setFrame(depth, FrameCell.IsSealed, 0);
  setFrame(depth, FrameCell.HasLevels, 0);
  setSlot(depth, node);
  return node;
}

export function close(isWhole: bool): void {
  const depth = get(Register.Depth);
  const loop = frame(depth, FrameCell.Loop);
  setCell(frame(depth, FrameCell.Node), END, get(Register.Position));
  if (isWhole && get(Register.IsSkimming) === 0) {
    const from = frame(depth, FrameCell.IsSealed) === 0 ? 0 : table(loop, LoopRow.HeadLength);
    checkExpected(depth, from, table(loop, LoopRow.Entries));
  }
  if (isUnit(loop)) {
    host.unitEnds(depth, i32(isWhole));
    // The current segment stays readable.
    set(Register.LiveBytes, frame(depth, FrameCell.MarkBytes));
    set(Register.LiveCells, frame(depth, FrameCell.MarkCells));
  }
  set(Register.Depth, depth - 1);
}

function checkExpected(depth: i32, from: i32, to: i32): void {
  const node = frame(depth, FrameCell.Node);
  // A loop that lacks its opening segment has been reported, and may be no loop at all.
  if (depth > 0 && cell(node, FIRSTS) === 0) return;
  const list = frame(depth, FrameCell.Loop) + LoopRow.Expected;
  for (let left = table(list, 0), item = list + 1; left > 0; left--, item += Expected.Size) {
    const index = table(item, Expected.Index);
    if (index < from || index >= to) continue;
    const isLacking =
      cell(node, FIRSTS + index) === 0
        ? table(item, Expected.IsRequired) !== 0
        : frame(depth, FrameCell.Tallies + 2 * index) < table(item, Expected.Least);
    if (isLacking) host.lacks(depth, index);
  }
}
