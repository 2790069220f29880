/** Decides what to make of a segment that no entry ahead of it matches, so that one mistake gives one finding. */
import type { Entry, Guide, Loop, SegmentSpec } from '../guide/model.js';
import { FIRSTS } from '../x12/cells.js';
import { isSegmentId } from '../x12/segment-ids.js';
import type { Tape } from '../x12/tape.js';
import type { Frame } from './frame.js';

export type Placement =
  /** It belongs earlier. */
  | { is: 'late'; depth: number; entry: Entry }
  /** Its id fits here and its qualifier does not. `entry` is the use that it is taken for, if any. */
  | { is: 'misqualified'; depth: number; entries: Entry[]; entry: Entry | undefined }
  /** It belongs in `entry`, a loop whose opening segment is missing. Unless `isSure`, it may just be misplaced. */
  | { is: 'unopened'; depth: number; entry: Entry; isSure: boolean }
  | { is: 'stray'; rule: 'segment-unknown' | 'segment-foreign' | 'segment-unexpected' | 'segment-order' };

export function qualifies(tape: Tape, { qualifier, qualifierAt }: SegmentSpec): boolean {
  if (qualifier === undefined) return true;
  return (
    tape.locate(tape.current, qualifierAt.position, qualifierAt.component) &&
    qualifier.hasAt(tape.bytes, tape.from, tape.to)
  );
}

/** `open` are the open frames, innermost first. */
export function place(tape: Tape, guide: Guide, open: Frame[]): Placement {
  const id = tape.value(tape.current, 0);
  const candidates = (loop: Loop) => loop.candidates[tape.code] ?? [];
  const matching = (loop: Loop) => candidates(loop).filter(({ segment }) => qualifies(tape, segment));
  const isUnseen = (frame: Frame, { index }: Entry) => tape.cells[frame.node + FIRSTS + index] === 0;
  // A finding may change only the innermost unit: those around it have been judged.
  const unit = open.findIndex(({ loop }) => loop.isUnit);
  const changeable = open.slice(0, open[unit]!.isSealed ? unit : unit + 1);

  const hasRoom = (frame: Frame, entry: Entry) => isUnseen(frame, entry) || frame.count(entry.index) < entry.repeat;

  /** The nearest loop ahead that could take the segment, had it been opened. */
  const unopened = (isSure: boolean, fits: (frame: Frame, entry: Entry, inner: Entry) => boolean) => {
    for (const frame of open) {
      const entry = frame.loop.entries.find((one) => {
        if (!one.loop || one.rank < frame.rank || !hasRoom(frame, one)) return false;
        return matching(one.loop).some((inner) => !inner.notUsed && fits(frame, one, inner));
      });
      if (entry) return { is: 'unopened', depth: frame.loop.depth, entry, isSure } as const;
    }
    return undefined;
  };
  /** The open instance of `loop` already has its one required `inner`, so this one starts the next. */
  const startsAnother = (loop: Loop | undefined, inner: Entry) =>
    inner.required && !inner.loop && open.some((frame) => frame.loop === loop && !hasRoom(frame, inner));
  const isLikeTheLast = (loop: Loop, { index }: Entry) =>
    tape.value(tape.cells[open.at(-1 - loop.depth)!.node + FIRSTS + index]!, 1) === tape.value(tape.current, 1);

  for (const frame of open) {
    const entry = matching(frame.loop).find(({ loop }) => loop?.isUnit || changeable.includes(frame));
    if (!entry) continue;
    // An SBR after a claim's lines is another payer's, or the next subscriber's. Taking the one for the other would
    // accept the next claim for the wrong person, and only a subscriber's can have the same payer sequence.
    const next = hasRoom(frame, entry)
      ? unopened(true, (_, { loop }, one) => loop!.isLevel && startsAnother(loop, one) && isLikeTheLast(loop!, one))
      : (unopened(true, (_, { loop }, one) => startsAnother(loop, one)) ??
        unopened(false, (_, { loop }) => !loop!.isUnit));
    return next ?? { is: 'late', depth: frame.loop.depth, entry };
  }
  const due = unopened(
    true,
    (frame, entry, inner) => inner.required && (entry.loop!.isUnit || (entry.required && isUnseen(frame, entry))),
  );
  if (due) return due;

  for (const frame of open) {
    const entries = candidates(frame.loop).filter(({ rank }) => rank >= frame.rank);
    if (entries.length === 0) continue;
    const entry =
      entries.find((one) => one.required && isUnseen(frame, one)) ??
      entries.find((one) => one.loop && hasRoom(frame, one));
    return { is: 'misqualified', depth: frame.loop.depth, entries, entry };
  }

  // A guess must not make up a claim, or reject the set for a level.
  const guessed = unopened(false, (_, { loop }) => !(guide.claims && loop!.isUnit));
  if (guessed) return guessed;
  if (open.some(({ loop }) => matching(loop).length > 0)) return { is: 'stray', rule: 'segment-order' };
  if (guide.loops.some((loop) => candidates(loop).length > 0)) return { is: 'stray', rule: 'segment-unexpected' };
  const isKnown = isSegmentId(id) && Object.hasOwn(guide.dictionary.segments, id);
  return { is: 'stray', rule: isKnown ? 'segment-foreign' : 'segment-unknown' };
}
