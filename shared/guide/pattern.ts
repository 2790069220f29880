/**
 * A regular expression that must match a whole value. The usual kind (alternatives of character classes with counts)
 * becomes one table per length, so that no string is made.
 */
export class Pattern {
  private made: { tables: (Int32Array | undefined)[] | undefined } | undefined;
  private readonly expression: RegExp;

  constructor(readonly source: string) {
    this.expression = new RegExp(`^(?:${source})$`);
  }

  /** By length: for each position and byte, a bit for each alternative that allows that byte there. */
  get tables(): (Int32Array | undefined)[] | undefined {
    this.made ??= { tables: tabulate(this.source) };
    return this.made.tables;
  }

  matchesAt(bytes: Buffer, start: number, end: number): boolean {
    const { tables } = this;
    if (tables === undefined) return this.expression.test(bytes.toString('utf8', start, end));
    const table = tables[end - start];
    if (table === undefined) return false;
    let alive = -1;
    for (let i = start, row = 0; i < end; i++, row += 256) alive &= table[row + bytes[i]!]!;
    return alive !== 0;
  }
}

const ATOM = /(\[(?!\^)[^\]|]+\]|\\d|[A-Za-z0-9 -])(?:\{(\d+)(?:,(\d+))?\}|(\?))?/y;
const MOST_ALTERNATIVES = 31;

function tabulate(source: string): (Int32Array | undefined)[] | undefined {
  const shapes: string[][] = [];
  for (const alternative of source.split('|')) {
    let partial: string[][] = [[]];
    for (let at = 0; at < alternative.length; at = ATOM.lastIndex) {
      ATOM.lastIndex = at;
      const [, atom, least, most, optional] = ATOM.exec(alternative) ?? [];
      if (atom === undefined) return undefined;
      const from = optional ? 0 : Number(least ?? 1);
      const counts = Array.from({ length: Number(most ?? least ?? 1) - from + 1 }, (_, extra) => from + extra);
      partial = partial.flatMap((shape) => counts.map((count) => [...shape, ...Array<string>(count).fill(atom)]));
      if (shapes.length + partial.length > MOST_ALTERNATIVES) return undefined;
    }
    shapes.push(...partial);
  }

  const tables: (Int32Array | undefined)[] = [];
  shapes.forEach((shape, bit) => {
    const table = tables[shape.length] ?? new Int32Array(256 * shape.length);
    tables[shape.length] = table;
    shape.forEach((atom, position) => {
      for (const byte of bytesOf(atom)) table[position * 256 + byte]! |= 1 << bit;
    });
  });
  return tables;
}

const ASCII = String.fromCharCode(...Array(128).keys());

function bytesOf(atom: string): number[] {
  return (ASCII.match(new RegExp(atom, 'g')) ?? []).map((character) => character.charCodeAt(0));
}
