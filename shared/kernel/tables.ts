/** A guide as the kernel reads it. Rows are added as they are first needed, and guides take turns on the deck. */
import type { Guide } from '../guide/model.js';
import type { Pattern } from '../guide/pattern.js';
import { SchemaError } from '../guide/schema-error.js';
import { TABLES } from '../x12/deck.js';
import { TABLES_AT } from './layout.js';
import { HASH_FACTOR, Header, LONGEST_CODE, ROUTE_BITS, RouteRow } from './rows.js';

export const ROUTE_CELLS = RouteRow.Size << ROUTE_BITS;
const FREE = -1;

const byGuide = new WeakMap<Guide, Tables>();
let mounted: Tables | undefined;

export function tablesOf(guide: Guide): Tables {
  const tables = byGuide.get(guide) ?? new Tables();
  byGuide.set(guide, tables);
  return tables;
}

/** Of a row's first cell. */
export const indexOf = (row: number): number => (row - TABLES_AT) >> 2;

/** Whether a table of codes can hold it. */
export const isShortCode = (code: string): boolean => code.length <= LONGEST_CODE && /^[ -~]+$/.test(code);

export class Tables {
  private top = Header.Routes + ROUTE_CELLS;
  private cells = new Int32Array(2 * this.top);
  private readonly rows = new Map<unknown, number>();

  mount(): void {
    if (mounted === this) return;
    mounted = this;
    TABLES.set(this.cells.subarray(0, this.top));
  }

  add(cells: ArrayLike<number>): number {
    const row = TABLES_AT + 4 * this.top;
    this.top += cells.length;
    if (this.top > TABLES.length) throw new SchemaError('the guide and its rules are too large');
    if (this.top > this.cells.length) {
      const larger = new Int32Array(2 * this.top);
      larger.set(this.cells);
      this.cells = larger;
    }
    this.write(row, 0, cells);
    return row;
  }

  read(row: number, offset: number): number {
    return this.cells[indexOf(row) + offset]!;
  }

  write(row: number, offset: number, cells: ArrayLike<number>): void {
    this.cells.set(cells, indexOf(row) + offset);
    if (mounted === this) TABLES.set(cells, indexOf(row) + offset);
  }

  /** The row for `key`, which is made the first time. */
  once(key: unknown, make: () => ArrayLike<number>): number {
    let row = this.rows.get(key);
    if (row === undefined) {
      row = this.add(make());
      this.rows.set(key, row);
    }
    return row;
  }

  /** Leaves out those that are not short. */
  codes(codes: readonly string[]): number {
    return this.once(JSON.stringify(codes), () => {
      const shift = Math.clz32(2 * codes.length + 1);
      // A search runs on past the last slot that a key can start in, and does not wrap.
      const cells = new Int32Array(1 + 2 * (2 ** (32 - shift) + codes.length)).fill(FREE);
      cells[0] = shift;
      for (const code of codes.filter(isShortCode)) {
        const low = fourBytesOf(code, 0);
        const high = fourBytesOf(code, 4);
        let at = 1 + 2 * (Math.imul(low ^ Math.imul(high, HASH_FACTOR), HASH_FACTOR) >>> shift);
        while (cells[at] !== FREE) at += 2;
        cells[at] = low;
        cells[at + 1] = high;
      }
      return cells;
    });
  }

  /** One that has no tables matches nothing here. */
  pattern(pattern: Pattern): number {
    return this.once(`pattern ${pattern.source}`, () => {
      const rows = Array.from(pattern.tables ?? [], (table) => (table ? this.add(table) : 0));
      return [rows.length, ...rows];
    });
  }
}

function fourBytesOf(code: string, from: number): number {
  let bytes = 0;
  for (let at = from + 3; at >= from; at--) bytes = (bytes << 8) | (at < code.length ? code.charCodeAt(at) : 0xff);
  return bytes;
}
