/** Finds the elements of a guide that each code list judges. */
import type { CodeListDefinition } from '../guide/compiled.js';
import type { ElementSpec, Guide, Holding, SegmentSpec } from '../guide/model.js';
import { Type } from '../guide/model.js';

export interface CodePlace {
  list: string;
  element: ElementSpec;
  /** Set if the element is judged for the kind of value that it holds. */
  holding: Holding | undefined;
}

type Lists = [string, CodeListDefinition][];

const judgedReferences = new WeakMap<Lists, Set<string>>();

/** The dictionary's numbers of the elements that some list judges whatever they hold. */
function referencesIn(lists: Lists): Set<string> {
  const references =
    judgedReferences.get(lists) ??
    new Set(lists.flatMap(([, { judges }]) => judges.flatMap((judged) => ('kind' in judged ? [] : judged.element))));
  judgedReferences.set(lists, references);
  return references;
}

export function placesIn(segment: SegmentSpec, guide: Guide, lists: Lists): CodePlace[] {
  const places: CodePlace[] = [];
  const references = referencesIn(lists);
  for (const element of segment.members.flatMap((member) => member.composite?.members ?? member)) {
    if (element.type === Type.Unused || !(element.holdings || references.has(element.reference))) continue;
    for (const [list, { judges }] of lists) {
      for (const judged of judges) {
        if ('kind' in judged) {
          const holding = element.holdings?.find(({ kind }) => kind.id === judged.kind);
          if (holding) places.push({ list, element, holding });
        } else if (
          judged.element === element.reference &&
          (judged.guides?.includes(guide.family) ?? true) &&
          (judged.qualifier === undefined || segment.qualifier?.codes.includes(judged.qualifier))
        )
          places.push({ list, element, holding: undefined });
      }
    }
  }
  return places;
}

/** The lists that judge some element of the guide. The build works this out, as it takes linking every segment. */
export function listsPlacedIn(guide: Guide, lists: Lists): string[] {
  const segments = new Set(guide.loops.flatMap(({ entries }) => entries.map(({ segment }) => segment)));
  return [...new Set([...segments].flatMap((segment) => placesIn(segment, guide, lists)).map(({ list }) => list))];
}
