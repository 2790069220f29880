/** What a profile's post-screening and processing need to know of a claim. It is read while the claim is on the tape. */
import { digestOf } from '../claims/digest.js';
import type { Guide, Loop } from '../guide/model.js';
import { SchemaError } from '../guide/schema-error.js';
import { YES } from '../kernel/operations.js';
import type { Choice, Edit } from '../profile/back-end-format.js';
import { appliesTo } from '../profile/checks.js';
import type { Profile } from '../profile/profile.js';
import { resolve, type Scope, scopeOf } from '../rules/paths.js';
import { type Row, Source } from '../rules/source.js';
import { parseCondition, parseReference, parseValue } from '../rules/syntax.js';
import { Translator } from '../rules/translate.js';
import type { Values } from '../rules/values.js';
import type { Fields } from '../validation/outcome.js';
import { FIRSTS, NEXT } from '../x12/cells.js';

/** An edit that applies, by its index in the profile. Line 0 is the claim. A duplicate edit has the digest of its key. */
export type Hit = [edit: number, line: number, key?: string];

export interface Encounter {
  contract: string;
  service?: string;
  isReview?: boolean;
  isDeletion?: boolean;
  diagnoses: string[];
  isIcd9?: boolean;
  /** One for each line. */
  procedures: string[];
  serviceType?: Pick<Profile['riskAdjustment']['serviceTypes'][number], 'type' | 'allowed'>;
  hits: Hit[];
}

export interface Reading {
  /** Each post-screening check that counts this claim, by its index in the profile. */
  tallies: [check: number, ...values: string[]][];
  encounter?: Encounter;
}

type Read<T> = (values: Values) => T;
/** `lines` are those of a claim with no errors. */
export type ClaimReader = (values: Values, lines?: Fields[]) => Reading;

/** Principal, other and external cause, in ICD-10 and ICD-9. */
const DIAGNOSIS = /^A?B[KFN]$/;
const CODES_PER_SEGMENT = 12;

export const isProcessed = ({ processing }: Profile): boolean => processing.edits.length > 0;

export const isRead = (profile: Profile, guide: Pick<Guide, 'id' | 'family'>): boolean =>
  (isProcessed(profile) || profile.postScreening.checks.length > 0) &&
  (profile.transactions.length === 0 || appliesTo({ guide: profile.transactions }, guide));

/** A loop is linked anew for each profile. */
const readers = new WeakMap<Loop, ClaimReader>();

/** Throws a SchemaError for a path or condition that does not fit the guide. */
export function readerOf(profile: Profile, guide: Guide, claim: Loop): ClaimReader {
  const reader = readers.get(claim) ?? compileReader(profile, guide, claim);
  readers.set(claim, reader);
  return reader;
}

export function compileReader(profile: Profile, guide: Guide, claim: Loop): ClaimReader {
  const at = new Viewpoint(guide, claim);
  const { tier, checks } = profile.postScreening;
  const counted = at.chosen(checks).map(({ one, index, holds }) => {
    const [per, part] = [(one.per ?? []).map((text) => at.value(text)), one.part && new RegExp(one.part)];
    return (values: Values): Reading['tallies'] => {
      if ((one.tier ?? tier) !== tier || !holds(values)) return [];
      const found = per.map((read) => read(values));
      if (part) found.push(part.exec(found.pop() ?? '')?.[1] ?? '');
      return [[index, ...found]];
    };
  });
  const encounter = isProcessed(profile) ? encounterReader(profile, at) : undefined;
  return (values, lines) => ({
    tallies: counted.flatMap((read) => read(values)),
    encounter: lines && encounter?.(values, lines),
  });
}

function encounterReader({ processing, riskAdjustment }: Profile, at: Viewpoint) {
  const contract = processing.contract ? at.value(processing.contract) : () => '';
  const isReview = processing.review ? at.condition(processing.review) : () => false;
  const isDeletion = processing.deletion ? at.condition(processing.deletion) : () => false;
  const [services, serviceTypes] = [at.chosen(processing.services), at.chosen(riskAdjustment.serviceTypes)];
  const segments = at.instances('HI');
  const entry = at.loop.entries.find((one) => one.loop?.isLine);
  if (!entry?.loop) throw new SchemaError('its claims have no service lines');
  const atLine = new Viewpoint(at.guide, entry.loop);
  const ofClaim = editReader(at, processing.edits, 'claim');
  const ofLine = editReader(atLine, processing.edits, 'line');

  return (values: Values, lines: Fields[]): Encounter => {
    const coded = segments(values).flatMap((node) => diagnosesIn(values, node));
    const diagnoses = [...new Set(coded.map(({ code }) => code))];
    const hits = ofClaim(values, 0, diagnoses, {});
    const { nodes, tape } = values;
    let node = tape.cells[(nodes[at.loop.depth] ?? 0) + FIRSTS + entry.index] ?? 0;
    for (let line = 1; node > 0; line++, node = tape.cells[node + NEXT] ?? 0) {
      nodes[at.loop.depth + 1] = node;
      hits.push(...ofLine(values, line, diagnoses, lines[line - 1] ?? {}));
    }
    const fitting = serviceTypes.find(({ holds }) => holds(values))?.one;
    return {
      contract: contract(values).toUpperCase(),
      service: services.find(({ holds }) => holds(values))?.one.name,
      isReview: isReview(values) || undefined,
      isDeletion: (isReview(values) && isDeletion(values)) || undefined,
      diagnoses,
      isIcd9: coded[0]?.qualifier.startsWith('B') || undefined,
      procedures: lines.map(({ procedure = '' }) => procedure.toUpperCase()),
      serviceType: fitting && { type: fitting.type, allowed: fitting.allowed },
      hits,
    };
  };
}

function editReader(at: Viewpoint, edits: Edit[], level: Edit['level']) {
  const compiled = at
    .chosen(edits, (one) => !one.on && (one.level ?? 'claim') === level)
    .map(({ one, ...rest }) => {
      const partOf = (part: string | string[]) =>
        part === 'diagnoses' ? undefined : [part].flat().map((text) => at.value(text));
      return { ...rest, bypass: one.bypassModifiers ?? [], key: one.duplicateBy?.map(partOf) };
    });
  return (values: Values, line: number, diagnoses: string[], fields: Fields): Hit[] => {
    const modifiers = [fields.modifier1, fields.modifier2, fields.modifier3, fields.modifier4];
    return compiled.flatMap(({ index, holds, bypass, key }): Hit[] => {
      if (!holds(values) || modifiers.some((one) => one && bypass.includes(one.toUpperCase()))) return [];
      const parts = key?.map((part) => (part?.map((read) => read(values).toUpperCase()) ?? [...diagnoses]).sort());
      return [parts ? [index, line, digestOf(parts)] : [index, line]];
    });
  };
}

function diagnosesIn(values: Values, node: number): { qualifier: string; code: string }[] {
  const found = [];
  for (let element = 1; element <= CODES_PER_SEGMENT; element++) {
    const qualifier = values.sent(node, element, 1) ?? '';
    if (DIAGNOSIS.test(qualifier)) found.push({ qualifier, code: (values.sent(node, element, 2) ?? '').toUpperCase() });
  }
  return found;
}

/** Compiles the rule language as it is seen from one loop. */
class Viewpoint {
  constructor(
    readonly guide: Guide,
    readonly loop: Loop,
  ) {}

  /** Those that are for this guide, each with its place in the list. */
  chosen<One extends Choice>(all: One[], isWanted: (one: One) => boolean = () => true) {
    return all.flatMap((one, index) =>
      appliesTo(one, this.guide) && isWanted(one)
        ? [{ one, index, holds: one.when ? this.condition(one.when) : () => true }]
        : [],
    );
  }

  condition(text: string): Read<boolean> {
    return new Translator(this.guide).condition(parseCondition(text), scopeOf(this.loop));
  }

  /** A number is the same however it was written. What is not sent is empty. */
  value(text: string): Read<string> {
    const [value, scope, translator] = [parseValue(text), scopeOf(this.loop), new Translator(this.guide)];
    const type = translator.typeOf(value, scope) ?? 'text';
    const read = type === 'text' ? translator.text(value, scope, 'sent') : translator.number(value, scope, type);
    return (values) => {
      const found = read(values);
      return Number.isNaN(found) ? '' : String(found ?? '');
    };
  }

  instances(path: string): Read<number[]> {
    const [scope, source] = [scopeOf(this.loop), new Source(this.guide)];
    const target = resolve(this.guide, parseReference(path), scope);
    const found: number[] = [];
    const keep = ({ slot }: Scope, next: Row) => source.act(({ nodes }) => found.push(nodes[slot] ?? 0), next);
    const run = source.runner(source.each(target, scope, keep, YES));
    return (values) => {
      run(values);
      return found.splice(0);
    };
  }
}
