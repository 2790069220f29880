/** Writes the rows by which the kernel passes a sound segment at a glance. They may ask too much, but never too little. */
import { type ElementSpec, type Holding, type Structure, type SyntaxNote, Type } from '../guide/model.js';
import { Form } from '../kernel/rows.js';
import { isShortCode, type Tables } from '../kernel/tables.js';

const FORMS: Record<Type, Form> = {
  [Type.Unused]: Form.None,
  [Type.Text]: Form.Text,
  [Type.Code]: Form.Text,
  [Type.Integer]: Form.Integer,
  [Type.Decimal]: Form.Decimal,
  [Type.Amount]: Form.Amount,
  [Type.Date]: Form.Date,
  [Type.Time]: Form.Time,
  [Type.Period]: Form.Period,
  [Type.Composite]: Form.Composite,
};
/** A `StructureRow` with room for fewer than no elements. */
export const PASSES_NOTHING = [0, 0, -1];
const NEVER = [Form.None, 0, 0, 0, 0];

/** A `StructureRow`. */
export function glanceOf(tables: Tables, structure: Structure): number {
  return tables.once(structure, () => {
    const { members, notes, requiredMask } = structure;
    const used = members.reduce((mask, { type }, index) => (type === Type.Unused ? mask : mask | (2 << index)), 0);
    const breaches = notes.flatMap(breachesOf).filter(([, sent]) => (sent & ~used) === 0);
    const rows = members
      .slice(0, Math.max(0, 31 - Math.clz32(used)))
      .map((member, index) => [...memberOf(tables, member), 2 << index]);
    return [requiredMask, tables.add([breaches.length, ...breaches.flat()]), rows.length, ...rows.flat()];
  });
}

function memberOf(tables: Tables, member: ElementSpec): number[] {
  const { type, minLength, maxLength, codes, holdings, composite } = member;
  if (type === Type.Unused || (member.repeat > 1 && member.least > 1)) return NEVER;
  if (holdings?.some(({ when }) => when && !when.codes.every(isShortCode))) return NEVER;
  const inside = composite ? glanceOf(tables, composite) : holdings ? shapesOf(tables, holdings) : 0;
  const ofText = holdings ? Form.Shaped : codes ? Form.Code : Form.Text;
  return [
    FORMS[type] === Form.Text ? ofText : FORMS[type],
    minLength,
    maxLength,
    codes ? tables.codes(codes.codes) : 0,
    inside,
  ];
}

function shapesOf(tables: Tables, holdings: readonly Holding[]): number {
  const rows = holdings.map(({ when, by, kind }) => [
    when ? tables.codes(when.codes) : 0,
    by.position,
    by.component,
    tables.pattern(kind.pattern),
    Number(kind.checkDigit !== undefined),
  ]);
  return tables.add([rows.length, ...rows.flat()]);
}

function breachesOf({ kind, members, mask }: SyntaxNote): [among: number, sent: number][] {
  const bits = members.map((member) => 1 << member);
  if (kind === 'R') return [[mask, 0]];
  if (kind === 'L') return [[mask, bits[0]!]];
  return (kind === 'C' ? bits.slice(0, 1) : bits).flatMap((one) =>
    bits
      .filter((other) => other !== one)
      .map((other): [number, number] => [one | other, kind === 'E' ? one | other : one]),
  );
}
