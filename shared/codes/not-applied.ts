/** Says which lists did not judge a file's codes, so that an accepted claim is not taken for more than it is. */
import type { Judged } from '../acks/acknowledge.js';
import { plural } from '../validation/finding.js';
import { dayOf, isoDay } from '../x12/dates.js';
import { modeOf } from './catalog.js';
import { periodText } from './periods.js';

export const CODE_LIST_SNIP = 5;

/** By list, the first and last day of a claim's codes that it does not cover. Empty if they have no date of service. */
export type Gaps = Record<string, [] | [from: number, to: number]>;

export interface ListNotApplied {
  list: string;
  /** `not-covered`: the list is loaded, but not for the dates of some claims. */
  reason: 'not-loaded' | 'off' | 'not-covered';
  /** With `not-covered`: how many claims, and the first and last of their dates of service if they have any. */
  claims?: number;
  from?: string;
  to?: string;
}

/** The guides and gaps of a file's claims. */
export class ListUse {
  readonly guides = new Set<string>();
  readonly gaps = new Map<string, { claims: number; days: number[] }>();
  private guide: string | undefined;

  take(guide: string | undefined, gaps: Gaps | undefined): void {
    if (guide !== this.guide && guide !== undefined) this.guides.add(guide);
    this.guide = guide;
    for (const list in gaps) {
      const before = this.gaps.get(list) ?? { claims: 0, days: [] };
      const days = [...before.days, ...gaps[list]!];
      this.gaps.set(list, {
        claims: before.claims + 1,
        days: days.length ? [Math.min(...days), Math.max(...days)] : [],
      });
    }
  }
}

/** Undefined for a file with no claims, and where SNIP 5 was not checked. */
export function listsNotApplied({ library, ledger, catalog }: Judged): ListNotApplied[] | undefined {
  const { guides, gaps } = ledger.listUse;
  if (!catalog || ledger.refusal || guides.size === 0) return undefined;
  return Object.entries(library.codeLists).flatMap(([list, { shippedAs }]): ListNotApplied[] => {
    const mayHold = (guide: string) =>
      library.listsIn(guide).includes(list) || library.guide(guide).checks.some(({ id }) => shippedAs?.includes(id));
    if (![...guides].some(mayHold)) return [];
    if (modeOf(catalog, list) === 'off') return [{ list, reason: 'off' }];
    if (!shippedAs && !catalog.releases.some((release) => release.list === list))
      return [{ list, reason: 'not-loaded' }];
    const gap = gaps.get(list);
    if (!gap) return [];
    const [from, to] = gap.days.map(isoDay);
    return [{ list, reason: 'not-covered', claims: gap.claims, ...(from && to && { from, to }) }];
  });
}

/** A paragraph for the text report, or nothing. */
export function notAppliedText(judged: Judged): string {
  const lists = listsNotApplied(judged) ?? [];
  const nameOf = ({ list }: ListNotApplied) => judged.library.codeLists[list]?.name ?? list;
  const having = (wanted: ListNotApplied['reason']) => lists.filter(({ reason }) => reason === wanted);
  const lines = having('not-covered').map((gap) => {
    const { claims = 0, from, to } = gap;
    const days = from && to && periodText({ from: dayOf(from)!, to: dayOf(to)! });
    const why = days ? `whose dates of service (${days}) no loaded release covers` : 'with no date of service';
    return `${nameOf(gap)}: for ${plural(claims, 'claim')} ${why}`;
  });
  if (having('off').length > 0) lines.push(`Turned off: ${having('off').map(nameOf).join(', ')}`);
  if (having('not-loaded').length > 0) lines.push(`Not loaded: ${having('not-loaded').map(nameOf).join(', ')}`);
  return lines.length === 0 ? '' : `\nCode lists not applied\n${lines.map((line) => `  ${line}\n`).join('')}`;
}
