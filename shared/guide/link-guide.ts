/** Builds the tree of loops that the walker follows from a guide's table. */
import { FIRST_FREE_SLOT, MOST_LOOPS } from '../kernel/layout.js';
import { FIRSTS, NULL_CELLS } from '../x12/cells.js';
import type { CompiledEntry, CompiledGuide, GuideIdentity } from './compiled.js';
import { type LinkContext, label, linkSegment } from './link-segment.js';
import type { Entry, Guide, Loop, SegmentSpec } from './model.js';
import { SchemaError, within } from './schema-error.js';

export function linkGuide(identity: GuideIdentity, compiled: CompiledGuide, context: LinkContext): Guide {
  const loops: Loop[] = [];
  const segments = new Map<CompiledEntry, SegmentSpec>();
  const segmentOf = (use: CompiledEntry) => {
    const spec = segments.get(use) ?? within(label(use), () => linkSegment(use, context));
    segments.set(use, spec);
    return spec;
  };

  const linkLoop = (use: CompiledEntry, parent: Loop | undefined, inClaim: boolean): Loop => {
    const children = (use.contains ?? []).map((index) => compiled.entries[index]!);
    if (parent && children[0]?.segment === undefined) throw new SchemaError('a loop starts with a segment');
    if (children.length > NULL_CELLS - FIRSTS) throw new SchemaError('a loop has too many entries');
    const id = use.loop ?? '';
    const isClaim = id === compiled.claims?.loops.claim;
    const isLevel = parent !== undefined && children[0]?.segment === 'HL';
    const loop: Loop = {
      id,
      name: use.name ?? id,
      number: loops.length,
      parent,
      depth: parent ? parent.depth + 1 : 0,
      entries: [],
      candidates: [],
      expected: [],
      headLength: children.length,
      isUnit: !parent || isClaim || isLevel || (use.repeat === 'many' && !inClaim),
      isLevel,
      isClaim,
      isLine: id === compiled.claims?.loops.line,
      entity: use.entity ?? (isClaim ? undefined : parent?.entity),
      status: use.status,
      use,
    };
    if (loop.depth >= FIRST_FREE_SLOT) throw new SchemaError('its loops are nested too deep');
    if (loops.push(loop) > MOST_LOOPS) throw new SchemaError('the guide has too many loops');

    children.forEach((child, index) => {
      if ((child.loop === undefined) === (child.segment === undefined))
        throw new SchemaError(`entry ${index + 1} must be either a loop or a segment`);
      const inner =
        child.loop === undefined ? undefined : within(child.loop, () => linkLoop(child, loop, inClaim || isClaim));
      const segment = inner ? inner.entries[0]!.segment : segmentOf(child);
      const opens = parent !== undefined && index === 0;
      const previous = loop.entries.at(-1);
      const entry: Entry = {
        index,
        rank: previous?.segment.id === segment.id ? previous.rank : index,
        segment,
        loop: inner,
        required: child.required === true && !opens,
        notUsed: child.notUsed === true,
        repeat: child.repeat === 'many' ? 2 ** 30 : (child.repeat ?? 1),
        least: child.least ?? 1,
        use: child,
      };
      loop.entries.push(entry);
      if (entry.required || entry.least > 1) loop.expected.push(entry);
      if (inner && (inner.isUnit || inner.headLength < inner.entries.length))
        loop.headLength = Math.min(loop.headLength, index);
      if (opens) return;
      while (loop.candidates.length <= segment.code) loop.candidates.push(undefined);
      loop.candidates[segment.code] = [...(loop.candidates[segment.code] ?? []), entry];
    });
    return loop;
  };

  const root = linkLoop(compiled.entries.at(-1)!, undefined, false);
  return { ...identity, root, loops, dictionary: context.dictionary, checks: compiled.checks, claims: compiled.claims };
}
