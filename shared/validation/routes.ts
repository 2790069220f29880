/**
 * Gives the kernel a guide's loops and entries as rows, and which entry of a loop a segment fits, by its id and its
 * qualifier. Each is written when a file first calls for it.
 */
import type { Entry, Guide, Loop, Place } from '../guide/model.js';
import { TABLES_AT } from '../kernel/layout.js';
import { Header, NONE_FITS, ROUTE_BITS, SEVERAL_FIT } from '../kernel/rows.js';
import { ROUTE_CELLS, type Tables, tablesOf } from '../kernel/tables.js';
import type { Profile } from '../profile/profile.js';
import type { Tape } from '../x12/tape.js';
import { CharacterSet } from './character-set.js';
import { glanceOf, PASSES_NOTHING } from './glance.js';
import { qualifies } from './placement.js';

const MOST_ROUTES = 2 ** ROUTE_BITS / 2;

const byGuide = new WeakMap<Guide, Routes>();

/** A guide is linked anew for each profile. */
export function routesOf(guide: Guide, profile: Profile): Routes {
  const routes = byGuide.get(guide) ?? new Routes(guide, profile);
  byGuide.set(guide, routes);
  return routes;
}

export class Routes {
  private readonly tables: Tables;
  private readonly entries = new Map<number, Entry>();
  private used = 0;

  constructor(guide: Guide, { characters }: Profile) {
    const { loops } = guide;
    const places = Array<number>(Math.max(...loops.map(({ candidates }) => candidates.length))).fill(0);
    for (const { entries } of loops) {
      for (const { segment } of entries) {
        if (!segment.qualifier || segment.code >= places.length) continue;
        const known = places[segment.code];
        const place = numberOf(segment.qualifierAt);
        places[segment.code] = known === 0 || known === place ? place : -1;
      }
    }
    this.tables = tablesOf(guide);
    this.tables.write(TABLES_AT, Header.Places, [this.tables.add([places.length, ...places])]);
    if (characters.set !== 'any')
      this.tables.write(TABLES_AT, Header.Characters, [this.tables.add(new CharacterSet(characters).allowed)]);
  }

  entryAt(row: number): Entry {
    return this.entries.get(row)!;
  }

  /** An `EntryRow`. */
  rowOf(entry: Entry): number {
    const { index, rank, repeat, loop, notUsed, segment } = entry;
    const row = this.tables.once(entry, () => [
      index,
      rank,
      repeat,
      loop ? this.loopRowOf(loop) : 0,
      notUsed ? this.tables.add(PASSES_NOTHING) : glanceOf(this.tables, segment),
    ]);
    this.entries.set(row, entry);
    return row;
  }

  /** A `LoopRow`. */
  loopRowOf(loop: Loop): number {
    const { number, isUnit, isLevel, isClaim, entries, headLength, expected } = loop;
    return this.tables.once(loop, () => [
      ...[number, Number(isUnit), Number(isLevel), Number(isClaim), entries.length, headLength, expected.length],
      ...expected.flatMap(({ index, required, least }) => [index, Number(required), least]),
    ]);
  }

  /** Fills a free `RouteRow` for the current segment. */
  learn(tape: Tape, loop: Loop, row: number, qualifier: number): void {
    // There is no end to the wrong qualifiers that may be sent.
    if (++this.used % MOST_ROUTES === 0) {
      this.tables.write(TABLES_AT, Header.Routes, new Int32Array(ROUTE_CELLS));
      return;
    }
    const [entry, another] = fitting(tape, loop);
    const found = another ? SEVERAL_FIT : entry ? this.rowOf(entry) : NONE_FITS;
    this.tables.write(row, 0, [this.loopRowOf(loop), tape.code, qualifier, found]);
  }
}

export function fitting(tape: Tape, { candidates }: Loop): Entry[] {
  return candidates[tape.code]?.filter(({ segment }) => qualifies(tape, segment)) ?? [];
}

const numberOf = ({ position, component }: Place): number => (position << 8) | component;
