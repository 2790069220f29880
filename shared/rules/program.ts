/** A guide's rules, compiled: steps for each loop that is judged as a unit. */
import type { Check, Rule } from '../guide/compiled.js';
import type { Library } from '../guide/library.js';
import type { Entry, Guide, Loop } from '../guide/model.js';
import { SchemaError, within } from '../guide/schema-error.js';
import { Step, YES } from '../kernel/operations.js';
import type { Detail } from '../validation/finding.js';
import { type Fields, REPEATED_FIELDS } from '../validation/outcome.js';
import { FIRSTS } from '../x12/cells.js';
import { compileFields, compilePacked } from './display.js';
import { Failure } from './failure.js';
import { resolve, type Scope, scopeOf } from './paths.js';
import { type Compiled, pathTo, type Row, Source } from './source.js';
import { type Condition, parseCondition, parseReference } from './syntax.js';
import type { Total } from './totals.js';
import { Translator } from './translate.js';
import type { Values } from './values.js';

const BALANCING = 3;
const programs = new WeakMap<Guide, Program[]>();

export function programOf(library: Library, guide: Guide, snip: number): Program {
  const bySnip = programs.get(guide) ?? [];
  programs.set(guide, bySnip);
  bySnip[snip] ??= new Program(library, guide, snip);
  return bySnip[snip];
}

export class Program {
  readonly source: Source;
  /** By the ids of the loops that they stand in. */
  private readonly checks = new Map<string, Check[]>();
  private readonly units: ({ steps: Row; run: Compiled<void> } | undefined)[] = [];
  private readonly totals = new Map<string, Total>();
  private readonly failures: Failure[] = [];
  private readonly repeated: Record<string, string>;
  private readonly packers: Compiled<string | undefined>[] = [];
  private readonly fieldReaders = new Map<object, Compiled<Fields>[]>();

  constructor(
    private readonly library: Library,
    private readonly guide: Guide,
    private readonly snip: number,
  ) {
    this.source = new Source(guide);
    for (const check of guide.checks.filter((one) => this.ruleOf(one).snip <= snip))
      for (const id of new Set(check.in)) this.checks.set(id, [...(this.checks.get(id) ?? []), check]);
    const fields = Object.entries(guide.claims?.claim ?? {});
    this.repeated = Object.fromEntries(fields.filter(([name]) => REPEATED_FIELDS.includes(name)));
    // Totals over units must be known before the first unit ends. Claim guides have none.
    if (!guide.claims) this.compileAll();
  }

  /** Checks the rules of the open instance of `unit`, and of the loops that it kept. */
  run(unit: Loop, values: Values, isSound: boolean, report: (finding: Detail) => void): void {
    values.isSound = isSound;
    values.report = report;
    this.compiled(unit).run(values);
  }

  /** What `run` runs. */
  stepsFor(unit: Loop): Row {
    return this.compiled(unit).steps;
  }

  /** Reads named values from the instance of `loop` that is in the nodes. */
  fields(fields: Record<string, string>, loop: Loop, values: Values): Fields {
    const readers = this.fieldReaders.get(fields) ?? [];
    if (readers.length === 0) this.fieldReaders.set(fields, readers);
    readers[loop.number] ??= compileFields(this.guide, fields, scopeOf(loop));
    return readers[loop.number]!(values);
  }

  /** Of the open instance of the claim loop. */
  claimFields(loop: Loop, values: Values, isWhole: boolean): Fields {
    return this.fields(isWhole ? this.guide.claims!.claim : this.repeated, loop, values);
  }

  /** For `ClaimOutcome.packed`, where they can be. */
  packedFields(loop: Loop, values: Values): string | undefined {
    this.packers[loop.number] ??= compilePacked(
      this.guide,
      REPEATED_FIELDS.map((name) => this.repeated[name] ?? ''),
      scopeOf(loop),
    );
    return this.packers[loop.number]!(values);
  }

  businessUnit(loop: Loop, values: Values): { name: string; value: string } | undefined {
    const use = loop.use.businessUnit;
    if (!use) return undefined;
    const readers = this.fieldReaders.get(use) ?? [];
    this.fieldReaders.set(use, readers);
    readers[loop.number] ??= compileFields(this.guide, { value: use.value }, scopeOf(loop));
    const { value } = readers[loop.number]!(values);
    return value === undefined ? undefined : { name: use.name, value };
  }

  /** Compiles all that would wait until it is needed, so that a mistake fails the build and not a claim. */
  verify(): void {
    const { guide } = this;
    for (const { id, entries } of guide.loops) within(id, () => entries.map(({ segment }) => segment.members));
    for (const check of guide.checks.filter((one) => this.ruleOf(one).snip <= this.snip)) {
      if (guide.id === guide.family && !guide.loops.some(({ id }) => check.in?.includes(id)))
        throw new SchemaError(`rule ${check.id}: there is no loop ${check.in}`);
    }
    if (guide.claims) this.compileAll();
    for (const failure of this.failures) within(`rule ${failure.id}`, () => failure.prepare());
    for (const loop of guide.loops) {
      const { claims } = guide;
      const role = (['provider', 'claim', 'line'] as const).find((name) => claims?.loops[name] === loop.id);
      const fields = loop.parent ? role && claims?.[role] : claims?.submission;
      if (fields) within('claims.yaml', () => compileFields(guide, fields, scopeOf(loop)));
      if (loop.use.businessUnit) compileFields(guide, { value: loop.use.businessUnit.value }, scopeOf(loop));
    }
  }

  private ruleOf({ id, own }: Check): Rule {
    return own ? this.library.adjusted(own) : this.library.rule(id);
  }

  private compileAll(): void {
    for (const loop of this.guide.loops) if (loop.isUnit) this.units[loop.number] = this.compile(loop, false);
  }

  private compiled(unit: Loop) {
    this.units[unit.number] ??= this.compile(unit, true);
    return this.units[unit.number]!;
  }

  private compile(unit: Loop, isLazy: boolean) {
    const translator = new Translator(this.guide, this.totals);
    const { source } = translator;
    // Adding to totals comes last, so that a trial which stops early has changed nothing. By then all are known.
    const adding = source.later(true, () =>
      [...this.totals.values()].reduceRight((next, one) => (one.unit === unit ? source.act(one.add, next) : next), YES),
    );
    const steps = this.stepsOf(translator, unit, isLazy, adding);
    return { steps, run: source.runner(steps) };
  }

  /** The loop's rules, then those of the loops that it keeps. With `isLazy`, each part waits until it is reached. */
  private stepsOf(translator: Translator, loop: Loop, isLazy: boolean, done: Row): Row {
    const { source } = translator;
    const inner = loop.entries.reduceRight((after, { loop: child, index }) => {
      if (!child || child.isUnit || !this.hasChecks(child)) return after;
      const body = (next: Row) => source.later(isLazy, () => this.stepsOf(translator, child, isLazy, next));
      return source.over(pathTo(loop.depth, FIRSTS + index), child.depth, body, after);
    }, done);
    const scope = scopeOf(loop);
    return this.checksIn(loop).reduceRight((next, check) => this.check(translator, check, scope, isLazy, next), inner);
  }

  private checksIn({ id }: Loop): Check[] {
    return this.checks.get(id) ?? [];
  }

  private hasChecks(loop: Loop): boolean {
    const keeps = ({ loop: child }: Entry) => child !== undefined && !child.isUnit && this.hasChecks(child);
    return this.checksIn(loop).length > 0 || loop.entries.some(keeps);
  }

  private check(translator: Translator, check: Check, scope: Scope, isLazy: boolean, done: Row): Row {
    const { source } = translator;
    const { id, each, when } = check;
    const body = (at: Scope, next: Row) => {
      const demand = () => this.demand(translator, check, at, next);
      return when ? translator.test(parseCondition(when), at, true, source.later(isLazy, demand), next) : demand();
    };
    source.startRule();
    return within(`rule ${id}`, () => {
      if (each === undefined) return body(scope, done);
      const inside = (instance: Scope, next: Row) =>
        source.later(isLazy, () => body({ ...instance, home: undefined }, next));
      return source.each(resolve(this.guide, parseReference(each), scope), scope, inside, done);
    });
  }

  private demand(translator: Translator, check: Check, at: Scope, done: Row): Row {
    const rule = this.ruleOf(check);
    const failure = new Failure(this.guide, rule, check, at, this.totals);
    this.failures.push(failure);
    // A total that only the message shows must be kept up from the start too.
    if (!this.guide.claims) failure.prepare();
    const report = translator.source.act(
      (values) => {
        if (values.isSound || rule.snip !== BALANCING) values.report(failure.finding(values));
      },
      done,
      Step.Report,
    );
    return translator.test(demandOf(check), at, false, report, done);
  }
}

function demandOf({ require: required, forbid, assert }: Check): Condition {
  if ([required, forbid, assert].filter(Boolean).length !== 1)
    throw new SchemaError('a check needs one of "require", "forbid" and "assert"');
  if (assert) return parseCondition(assert);
  const present: Condition = { is: 'present', of: parseReference(required ?? forbid ?? '') };
  return required ? present : { is: 'not', of: present };
}
