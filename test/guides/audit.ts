/** Finds the places where a guide's grammar leaves the engine to guess, or where no segment can ever arrive. */
import { label } from '../../shared/guide/link-segment.js';
import type { Entry, Guide, Loop } from '../../shared/guide/model.js';

interface Candidate {
  entry: Entry;
  path: string;
  /** A sound file can go here next: nothing that it needs is skipped. */
  isSound: boolean;
}

/** An open loop, and the last of its entries that was matched. */
type Open = [loop: Loop, last: Entry | undefined];

export function audit(guide: Guide): string[] {
  const faults = new Set<string>();
  const reached = new Set<Entry>();

  for (const open of states(guide.root, [])) {
    const next = candidates(open);
    next.forEach(({ entry, path, isSound }, index) => {
      if (!isSound) return;
      const rivals = next.slice(0, index).filter((earlier) => overlap(earlier.entry, entry));
      for (const rival of rivals) faults.add(`ambiguous: ${rival.path} and ${path}`);
      if (!isCovered(entry, rivals)) reached.add(entry);
    });
  }

  for (const loop of guide.loops)
    for (const entry of loop.entries) {
      if (!opens(loop, entry) && !reached.has(entry)) faults.add(`unreachable: ${pathOf(loop, entry)}`);
      for (const code of unfitCodes(entry)) faults.add(`unreachable: code ${code} of ${pathOf(loop, entry)}`);
    }
  return [...faults];
}

/** Every stack of open loops that can follow a segment, innermost first. */
function* states(loop: Loop, outer: Open[]): Generator<Open[]> {
  if (!loop.parent) yield [[loop, undefined]];
  for (const entry of loop.entries) {
    const open: Open[] = [[loop, entry], ...outer];
    if (entry.loop) yield* states(entry.loop, open);
    else yield open;
  }
}

/** The entries that the next segment is tried against, in the engine's order. */
function candidates(open: Open[]): Candidate[] {
  const found: Candidate[] = [];
  let canClose = true;
  for (const [loop, last] of open) {
    const rank = last?.rank ?? -1;
    const ahead = loop.entries.filter((entry) => entry.rank >= rank && !opens(loop, entry));
    for (const entry of ahead) {
      const skipsRequired = ahead.some((other) => other.required && other.rank > rank && other.rank < entry.rank);
      // A loop between LS and LE is entered only through its LS.
      const bound = loop.entries[entry.rank - 1];
      const skipsBound = bound?.segment.id === 'LS' && bound.rank > rank;
      const isSpent = entry === last && entry.repeat === 1;
      found.push({ entry, path: pathOf(loop, entry), isSound: canClose && !skipsRequired && !skipsBound && !isSpent });
    }
    canClose &&= !ahead.some((entry) => entry.required && entry.rank > rank);
  }
  return found;
}

function overlap({ segment: one }: Entry, { segment: other }: Entry): boolean {
  if (one.id !== other.id) return false;
  if (!one.qualifier || !other.qualifier) return true;
  const isSamePlace =
    one.qualifierAt.position === other.qualifierAt.position &&
    one.qualifierAt.component === other.qualifierAt.component;
  return !isSamePlace || one.qualifier.codes.some((code) => other.qualifier.codes.includes(code));
}

/** Whether the rivals, which come first, take every segment that the entry would. */
function isCovered({ segment }: Entry, rivals: Candidate[]): boolean {
  const lists = rivals.map(({ entry }) => entry.segment.qualifier?.codes);
  if (lists.includes(undefined)) return true;
  return segment.qualifier?.codes.every((code) => lists.flat().includes(code)) ?? false;
}

/** Codes that the guide allows, but that their element's length or the standard's own list would refuse. */
function unfitCodes({ segment, loop }: Entry): string[] {
  if (loop) return [];
  return segment.members
    .flatMap((element) => element.composite?.members ?? [element])
    .flatMap(({ id, codes, minLength, maxLength, standardCodes }) =>
      (codes?.codes ?? [])
        .filter((code) => code.length < minLength || code.length > maxLength || standardCodes?.includes(code) === false)
        .map((code) => `${code} in ${id}`),
    );
}

const opens = (loop: Loop, entry: Entry) => loop.parent !== undefined && entry.index === 0;
const pathOf = (loop: Loop, entry: Entry) => `${loop.id}/${label(entry.use)}`;
