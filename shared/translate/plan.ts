/** Which of a loop's entries are translated together, and which one instance at a time. */
import { label } from '../guide/link-segment.js';
import type { Entry, Loop } from '../guide/model.js';
import { AS_SENT, AS_SENT_AFTER, holdsUnits, type Member, membersOf } from '../json/layout.js';
import type { Segment } from './segment.js';

export interface Slot {
  entry: Entry;
  /** Undefined for an entry that has no name in JSON. */
  member: Member | undefined;
  /** Whether it is the segment that starts its loop. */
  opens: boolean;
  /** Such as `REF[F8]`. No two in a loop have the same. */
  label: string;
}

export interface Section {
  slots: Slot[];
  /** The key of what its named values cannot say. */
  asSent: string;
}

export interface Plan {
  /** By the entry's index. */
  slots: Slot[];
  /** All of the loop, as it is translated inside a loop that is held whole. */
  whole: Section;
  head: Section;
  /** The inner loops that have no bound on their size. */
  streamed: { entry: Entry; loop: Loop; key: string; repeats: boolean }[];
  tail: Section;
}

const plans = new WeakMap<Loop, Plan>();

export function planOf(loop: Loop): Plan {
  const known = plans.get(loop);
  if (known) return known;
  const members = membersOf(loop);
  const labels = loop.entries.map(({ use }) => label(use));
  const slots = loop.entries.map((entry, index): Slot => {
    const earlier = labels.slice(0, index).filter((one) => one === labels[index]).length;
    const member = members.find((one) => one.entry === entry);
    const opens = index === 0 && loop.parent !== undefined;
    return { entry, member, opens, label: labels[index] + (earlier > 0 ? `(${earlier + 1})` : '') };
  });
  const isLarge = ({ entry, member }: Slot) => member !== undefined && holdsUnits(entry.loop);
  let [from, to] = [slots.findIndex(isLarge), slots.findLastIndex(isLarge) + 1];
  // With segments between its large loops, as an 834's member has, a loop is held whole.
  if (from < 0 || !slots.slice(from, to).every(isLarge)) from = to = slots.length;
  const plan: Plan = {
    slots,
    whole: { slots, asSent: AS_SENT },
    head: { slots: slots.slice(0, from), asSent: AS_SENT },
    streamed: slots.slice(from, to).map(({ entry, member }) => ({
      entry,
      loop: entry.loop!,
      key: String(member!.path[0]),
      repeats: member!.repeats,
    })),
    tail: { slots: slots.slice(to), asSent: AS_SENT_AFTER },
  };
  plans.set(loop, plan);
  return plan;
}

/** The label of the first instance is the slot's own. */
export const numbered = (name: string, count: number): string => (count > 1 ? `${name}#${count}` : name);

/** What a hierarchical level's place in the tree gives its HL. */
export interface Level {
  number: string;
  parent: string;
  hasLevels: boolean;
}

/** Follows on from the last number that was written, so that one odd number is one exception. */
export const levelAfter = (last: string): string => String(/^\d{1,12}$/.test(last) ? Number(last) + 1 : 1);

export const numberIn = (hl: Segment | undefined): string => (typeof hl?.[1] === 'string' ? hl[1] : '');
