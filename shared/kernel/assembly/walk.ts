/** Follows a transaction set's segments through its guide, keeping the open loops on the tape. */
import { END, FIRSTS, NEXT, ORDINAL, POSITION } from '../../x12/cells';
import { FrameCell, QUIET_AT, Register, TABLES_AT } from '../layout';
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
import { hasItsChildren, isNextLevel } from './levels';
import { cell, field, frameAt, get, header, set, setCell, setField, setSlot } from './memory';
import { runSteps } from './rules';
import { allocate, keep, locate } from './tape';
import { keyOf } from './values';

const NO_QUALIFIER = -1;
/** No value's key, as no value starts with 0xff. */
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
  let depth = get(Register.Depth);
  let entry = 0;
  while (true) {
    entry = route(depth, qualifier);
    if (entry !== NONE_FITS) {
      if (field(entry, EntryRow.Rank) >= field(frameAt(depth), FrameCell.Rank)) break;
    }
    if (--depth < 0) {
      host.recover();
      return;
    }
  }
  while (get(Register.Depth) > depth) close(true);
  const loop = field(entry, EntryRow.Loop);
  if (loop !== 0) {
    if ((field(loop, LoopRow.IsUnit) & get(Register.WantsBoundaries)) !== 0) host.boundary();
  }
  setField(frameAt(depth), FrameCell.Rank, field(entry, EntryRow.Rank));
  const node = inline.always(take(depth, entry));
  if (get(Register.IsSkimming) !== 0) return;
  if (!inline.always(isPlainSegment(field(entry, EntryRow.Glance), node))) host.judge(entry, node);
  if (loop === 0) return;
  if (field(loop, LoopRow.IsLevel) === 0) return;
  if (!isNextLevel(depth, node)) host.judgeLevel();
}

/** The current segment's, as a key of four bytes. */
function qualifierOf(): i32 {
  const places = header(Header.Places);
  const code = get(Register.Code);
  if (code >= field(places, 0)) return NO_QUALIFIER;
  const place = field(places, 1 + code);
  if (place === 0) return NO_QUALIFIER;
  if (place < 0) return UNFIT_QUALIFIER;
  if (!inline.always(locate(get(Register.Current), place >> 8, place & 0xff))) return NO_QUALIFIER;
  const from = get(Register.From);
  const to = get(Register.To);
  return to - from > 4 ? UNFIT_QUALIFIER : i32(keyOf(from, to));
}

/** The entry that the current segment fits in the open loop at this depth. */
function route(depth: i32, qualifier: i32): i32 {
  if (qualifier === UNFIT_QUALIFIER) return host.choose(depth);
  const loop = field(frameAt(depth), FrameCell.Loop);
  const code = get(Register.Code);
  const home = (((loop << 8) ^ code ^ (qualifier * HASH_FACTOR)) * HASH_FACTOR) >>> (32 - ROUTE_BITS);
  let probe = home;
  while (true) {
    const row = TABLES_AT + 4 * (Header.Routes + RouteRow.Size * (probe++ & ((1 << ROUTE_BITS) - 1)));
    const known = field(row, RouteRow.Loop);
    if (((known ^ loop) | (field(row, RouteRow.Code) ^ code) | (field(row, RouteRow.Qualifier) ^ qualifier)) === 0) {
      const entry = field(row, RouteRow.Entry);
      return entry === SEVERAL_FIT ? host.choose(depth) : entry;
    }
    if (known === 0) {
      host.learn(depth, row, qualifier);
      probe = home;
    }
  }
}

export function take(depth: i32, entry: i32): i32 {
  const loop = field(entry, EntryRow.Loop);
  const first = field(frameAt(depth), FrameCell.Node) + field(entry, EntryRow.Index);
  const tally = frameAt(depth) + 4 * FrameCell.Tallies + 8 * field(entry, EntryRow.Index);
  const count = cell(first, FIRSTS) === 0 ? 1 : field(tally, 0) + 1;
  setField(tally, 0, count);
  let segment = 0;
  if (loop === 0) {
    segment = inline.always(keep());
    inline.always(append(first, tally, segment));
  } else segment = takeLoop(depth, loop, first, tally);
  if (count > field(entry, EntryRow.Repeat)) host.tooMany(depth, entry);
  if (loop !== 0) {
    if (field(loop, LoopRow.IsClaim) !== 0) host.claimOpens();
  }
  return segment;
}

function takeLoop(depth: i32, loop: i32, first: i32, tally: i32): i32 {
  if (isUnit(loop)) {
    setCell(first, FIRSTS, -field(tally, 0));
    beforeUnit(depth, loop);
  }
  const segment = inline.always(keep());
  const node = inline.always(open(loop, field(tally, 0)));
  setCell(node, FIRSTS, segment);
  if (!isUnit(loop)) inline.always(append(first, tally, node));
  return segment;
}

/** To an entry's instances, among which it has been counted. `first` is its loop's node plus its index. */
function append(first: i32, tally: i32, node: i32): void {
  if (field(tally, 0) === 1) setCell(first, FIRSTS, node);
  else setCell(field(tally, 1), NEXT, node);
  setField(tally, 1, node);
}

function isUnit(loop: i32): bool {
  return field(loop, LoopRow.IsUnit) !== 0;
}

function beforeUnit(depth: i32, loop: i32): void {
  let unit = get(Register.Depth);
  while (!isUnit(field(frameAt(unit), FrameCell.Loop))) unit--;
  if (field(frameAt(unit), FrameCell.IsSealed) === 0) {
    setCell(field(frameAt(unit), FrameCell.Node), END, get(Register.Position));
    checkExpected(unit, 0, field(field(frameAt(unit), FrameCell.Loop), LoopRow.HeadLength));
    if (!isQuiet(unit, get(Register.JudgesAtSeal) !== 0)) host.seal(unit);
    setField(frameAt(unit), FrameCell.IsSealed, 1);
  }
  if (field(loop, LoopRow.IsLevel) !== 0) setField(frameAt(depth), FrameCell.HasLevels, 1);
  mark(get(Register.Depth) + 1);
}

function mark(depth: i32): void {
  setField(frameAt(depth), FrameCell.MarkBytes, get(Register.LiveBytes));
  setField(frameAt(depth), FrameCell.MarkCells, get(Register.LiveCells));
}

function open(loop: i32, ordinal: i32): i32 {
  const node = allocate(FIRSTS + field(loop, LoopRow.Entries));
  const depth = get(Register.Depth) + 1;
  setCell(node, POSITION, get(Register.Position));
  setCell(node, ORDINAL, ordinal);
  set(Register.Depth, depth);
  setField(frameAt(depth), FrameCell.Loop, loop);
  setField(frameAt(depth), FrameCell.Node, node);
  setField(frameAt(depth), FrameCell.Rank, 0);
  setField(frameAt(depth), FrameCell.IsSealed, 0);
  setField(frameAt(depth), FrameCell.HasLevels, 0);
  setSlot(depth, node);
  return node;
}

export function close(isWhole: bool): void {
  const depth = get(Register.Depth);
  const loop = field(frameAt(depth), FrameCell.Loop);
  setCell(field(frameAt(depth), FrameCell.Node), END, get(Register.Position));
  if (isWhole && get(Register.IsSkimming) === 0) {
    const from = field(frameAt(depth), FrameCell.IsSealed) === 0 ? 0 : field(loop, LoopRow.HeadLength);
    checkExpected(depth, from, field(loop, LoopRow.Entries));
  }
  if (isUnit(loop)) {
    const isJudged = (get(Register.JudgesAtSeal) & field(frameAt(depth), FrameCell.IsSealed)) !== 0;
    if (!(isWhole && hasItsChildren(depth) && isQuiet(depth, !isJudged))) host.unitEnds(depth, i32(isWhole));
    // The current segment stays readable.
    set(Register.LiveBytes, field(frameAt(depth), FrameCell.MarkBytes));
    set(Register.LiveCells, field(frameAt(depth), FrameCell.MarkCells));
  }
  set(Register.Depth, depth - 1);
}

/** Whether the engine would have nothing to tell of the unit. */
function isQuiet(depth: i32, isToBeJudged: bool): bool {
  const rules = field(QUIET_AT, field(field(frameAt(depth), FrameCell.Loop), LoopRow.Number));
  if (rules === 0 || get(Register.HasFindings) !== 0) return false;
  return !isToBeJudged || runSteps(rules, true);
}

function checkExpected(depth: i32, from: i32, to: i32): void {
  const node = field(frameAt(depth), FrameCell.Node);
  // A loop that lacks its opening segment has been reported, and may be no loop at all.
  if (cell(node, FIRSTS) === 0) {
    if (depth > 0) return;
  }
  const list = field(frameAt(depth), FrameCell.Loop) + 4 * LoopRow.Expected;
  for (let left = field(list, 0), item = list + 4; left > 0; left--, item += 4 * Expected.Size) {
    const index = field(item, Expected.Index);
    if (u32(index - from) >= u32(to - from)) continue;
    if (cell(node + index, FIRSTS) === 0) {
      if (field(item, Expected.IsRequired) === 0) continue;
    } else if (field(frameAt(depth), FrameCell.Tallies + 2 * index) >= field(item, Expected.Least)) continue;
    host.lacks(depth, index);
  }
}
