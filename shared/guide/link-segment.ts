/** Joins a guide's use of a segment with the dictionary's definition of it. */
import { segmentCode } from '../x12/segment-ids.js';
import { CodeSet } from './code-set.js';
import type { CompiledEntry, Dictionary } from './compiled.js';
import type { ElementUse } from './format.js';
import {
  type ElementSpec,
  type Holding,
  type Place,
  type SegmentSpec,
  type Structure,
  type SyntaxNote,
  Type,
  type ValueKind,
} from './model.js';
import { SchemaError, within } from './schema-error.js';

export interface LinkContext {
  dictionary: Dictionary;
  amountDigits: number;
  kind(id: string): ValueKind;
}

const AMOUNT = '782';
const PERIOD = '1251';
const TYPES: Record<string, Type> = { AN: Type.Text, ID: Type.Code, DT: Type.Date, TM: Type.Time, R: Type.Decimal };

export function placeOf(id: string): Place {
  const [, position, component] = /(\d\d)(?:-(\d+))?$/.exec(id) ?? [];
  return { position: Number(position), component: Number(component ?? 0) };
}

export function elementId(segment: string, { position, component }: Place): string {
  return `${segment}${String(position).padStart(2, '0')}${component > 0 ? `-${component}` : ''}`;
}

export function elementAt(segment: Structure, { position, component }: Place): ElementSpec | undefined {
  const element = segment.members[position - 1];
  return component > 0 ? element?.composite?.members[component - 1] : element;
}

/** With `everything`, each element of the standard is allowed: for sets that have no guide. */
export function linkSegment(use: CompiledEntry, context: LinkContext, everything = false): SegmentSpec {
  return new LinkedSegment(use, context, everything);
}

/** A file sends few of its guide's segments, so the elements of each are linked when they are first asked for. */
class LinkedSegment implements SegmentSpec {
  readonly id: string;
  readonly code: number;
  readonly name: string;
  readonly qualifier: CodeSet | undefined;
  readonly qualifierAt: Place;
  readonly status: string | undefined;
  private readonly link: () => Structure;
  private structure: Structure | undefined = undefined;

  constructor(use: CompiledEntry, context: LinkContext, everything: boolean) {
    this.id = use.segment ?? '';
    const definition = context.dictionary.segments[this.id];
    if (!definition) throw new SchemaError('the dictionary has no such segment');
    const qualifierId = use.qualifierAt ?? definition.qualifierAt ?? `${this.id}01`;
    this.code = segmentCode(this.id);
    this.name = use.name ?? definition.name;
    this.qualifier = use.qualifier ? new CodeSet(use.qualifier) : undefined;
    this.qualifierAt = placeOf(qualifierId);
    this.status = use.status;
    this.link = () => within(label(use), () => linkElements(use, qualifierId, context, everything));
  }

  get members(): Structure['members'] {
    return this.linked.members;
  }

  get notes(): Structure['notes'] {
    return this.linked.notes;
  }

  get requiredMask(): number {
    return this.linked.requiredMask;
  }

  private get linked(): Structure {
    this.structure ??= this.link();
    return this.structure;
  }
}

/** Such as `2310B` or `REF[F8]`. */
export function label({ loop, segment, qualifier }: CompiledEntry): string {
  return loop ?? `${segment}${qualifier ? `[${qualifier[0]}]` : ''}`;
}

function linkElements(use: CompiledEntry, qualifierId: string, context: LinkContext, everything: boolean): Structure {
  const id = use.segment ?? '';
  const uses: Record<string, ElementUse | null | undefined> = { ...use.elements };
  if (use.qualifier) uses[qualifierId] = { required: true, ...uses[qualifierId], codes: use.qualifier };
  for (const [key, element] of Object.entries(uses)) {
    const [composite = '', component] = key.split('-');
    if (component && element) uses[composite] ??= { required: key === qualifierId && element.required };
  }

  const unclaimed = new Set(Object.keys(uses));
  const structure = (lines: string[], syntax: string[], outer?: Place, status?: string): Structure => {
    const members = lines.map((line, index) => {
      const place = outer ? { position: outer.position, component: index + 1 } : { position: index + 1, component: 0 };
      const key = elementId(id, place);
      unclaimed.delete(key);
      return element(line, key, place, uses[key] ?? (everything ? {} : undefined), status);
    });
    if (members.length > 30) throw new SchemaError('it has more than 30 elements');
    return {
      members,
      notes: syntax.map(syntaxNote),
      requiredMask: members.reduce((mask, { required }, index) => (required ? mask | (2 << index) : mask), 0),
    };
  };

  const element = (line: string, key: string, place: Place, use?: ElementUse, inherited?: string): ElementSpec => {
    const [reference = '', ...marks] = line.split(' ');
    const composite = context.dictionary.composites[reference];
    const simple = context.dictionary.elements[reference];
    const standard = composite ?? simple;
    if (!standard) throw new SchemaError(`the dictionary has no element ${reference}`);
    const [minLength = 1, maxLength = 1] = (use?.length ?? simple?.length ?? '1/1').split('/').map(Number);
    const mandatory = marks.includes('M');
    const status = use?.status ?? inherited;
    const standardRepeat = Number(marks.find((mark) => mark.startsWith('x'))?.slice(1) ?? 1);
    return {
      position: place.position,
      component: place.component,
      id: key,
      reference,
      name: use?.name ?? standard.name,
      type: use ? typeOf(reference, simple?.type) : Type.Unused,
      minLength,
      maxLength: reference === AMOUNT ? Math.min(maxLength, context.amountDigits) : maxLength,
      mandatory,
      required: use !== undefined && (mandatory || use.required === true),
      repeat: typeof use?.repeat === 'number' ? use.repeat : standardRepeat,
      least: use?.least ?? 1,
      codes: use?.codes ? new CodeSet(use.codes) : undefined,
      standardCodes: simple?.codes,
      holdings: use?.holds ? holdings(use.holds, use.by ? placeOf(use.by) : before(place), context) : undefined,
      composite: composite && use ? structure(composite.elements, composite.syntax, place, status) : undefined,
      status,
      use,
    };
  };

  const { elements, syntax } = context.dictionary.segments[id]!;
  const linked = structure(elements, syntax, undefined, use.status);
  if (unclaimed.size > 0) throw new SchemaError(`the dictionary has no ${[...unclaimed].join(', ')}`);
  return linked;
}

function syntaxNote(note: string): SyntaxNote {
  const members = (note.match(/\d\d/g) ?? []).map(Number);
  return { kind: note.charAt(0), members, mask: members.reduce((mask, member) => mask | (1 << member), 0) };
}

function typeOf(reference: string, standardType: string | undefined): Type {
  if (standardType === undefined) return Type.Composite;
  if (reference === AMOUNT) return Type.Amount;
  if (reference === PERIOD) return Type.Period;
  return TYPES[standardType] ?? Type.Integer;
}

export function before({ position, component }: Place): Place {
  return component > 1 ? { position, component: component - 1 } : { position: position - 1, component: 0 };
}

function holdings(holds: string | Record<string, string>, by: Place, context: LinkContext): Holding[] {
  if (typeof holds === 'string') return [{ when: undefined, by, kind: context.kind(holds) }];
  return [...new Set(Object.values(holds))].map((kind) => ({
    when: new CodeSet(Object.keys(holds).filter((qualifier) => holds[qualifier] === kind)),
    by,
    kind: context.kind(kind),
  }));
}
