/**
 * Steps and terms being written for the kernel, which runs them on every claim. Steps are written last first, as each
 * names those that follow it. What has to do with text stays a function here, and the kernel calls back for it.
 */
import type { Entry, Guide } from '../guide/model.js';
import { SchemaError } from '../guide/schema-error.js';
import { host, kernel } from '../kernel/kernel.js';
import { FIRST_FREE_SLOT, NO_SLOT, Register } from '../kernel/layout.js';
import { NO, Step, StepRow, Term, YES } from '../kernel/operations.js';
import { isShortCode, type Tables, tablesOf } from '../kernel/tables.js';
import { FIRSTS } from '../x12/cells.js';
import { REGISTERS } from '../x12/deck.js';
import type { Scope, Target } from './paths.js';
import type { Values } from './values.js';

export type Compiled<T> = (values: Values) => T;
/** Of a step or a term, in the guide's tables. */
export type Row = number;
/** See operations.ts. */
export type Path = number;
export type Place = [path: Path, element: number, component: number];

/** The transaction set itself, which is never absent. */
const EVERYWHERE: Place = [0, 0, 0];

const callbacksByTables = new WeakMap<Tables, Compiled<number>[]>();
/** Of the steps that are running. */
let running: { values: Values; callbacks: Compiled<number>[] };
host.ask = (callback) => running.callbacks[callback]!(running.values);

export const pathTo = (slot: number, ...cells: number[]): Path =>
  cells.reduce((path, cell, at) => path | (cell << (8 + 8 * at)), slot);

export class Source {
  readonly tables: Tables;
  private readonly callbacks: Compiled<number>[];
  /** For each step that stands in for some not yet written: the cells that lead to it. */
  private readonly waiting = new Map<Row, number[]>();
  private slot = FIRST_FREE_SLOT;

  constructor(guide: Guide) {
    this.tables = tablesOf(guide);
    this.callbacks = callbacksByTables.get(this.tables) ?? [];
    callbacksByTables.set(this.tables, this.callbacks);
  }

  /** Rules run one after another, so each may use the same slots. */
  startRule(used = 0): void {
    this.slot = FIRST_FREE_SLOT + used;
  }

  step(kind: Step, yes: Row, no: Row, ...operands: number[]): Row {
    return this.add([kind, yes, no, no, ...EVERYWHERE, ...operands]);
  }

  /** A step that does not hold where its place is absent. It then skips those that would find the same. */
  stepAt(place: Place, kind: Step, yes: Row, no: Row, ...operands: number[]): Row {
    const { tables } = this;
    let absent = no;
    while (
      absent > YES &&
      tables.at(absent + StepRow.Place) === place[0] &&
      tables.at(absent + StepRow.Place + 1) >= place[1]
    )
      absent = tables.at(absent + StepRow.Absent);
    return this.add([kind, yes, no, absent, ...place, ...operands]);
  }

  ask(holds: Compiled<boolean>, yes: Row, no: Row): Row {
    return this.step(Step.Ask, yes, no, this.callbacks.push((values) => (holds(values) ? 1 : 0)) - 1);
  }

  act(action: Compiled<void>, next: Row): Row {
    const callback = (values: Values) => {
      action(values);
      return 1;
    };
    return this.step(Step.Ask, next, next, this.callbacks.push(callback) - 1);
  }

  /** With `isLazy`, the steps are written when they are first reached. Most of a guide's never are. */
  later(isLazy: boolean, write: () => Row): Row {
    if (!isLazy) return write();
    const { slot, tables } = this;
    const row: Row = this.act(() => {
      this.slot = slot;
      const steps = write();
      for (const cell of [row + StepRow.Yes, ...this.waiting.get(row)!]) this.link(cell, steps);
      tables.write(row, [Step.Jump]);
    }, NO);
    this.waiting.set(row, []);
    return row;
  }

  /** Holds if the value is known, and is one of the codes or not, as wanted. */
  isIn(place: Place, codes: string[], wanted: boolean, yes: Row, no: Row): Row {
    if (codes.every(isShortCode))
      return this.stepAt(place, Step.IsIn, yes, no, Number(wanted), this.tables.codes(codes));
    const all = new Set(codes);
    return this.passes(this.textAt(place, 'text'), (text) => all.has(text) === wanted, yes, no);
  }

  /** Holds if the text is known, and passes. */
  passes(read: Compiled<string | undefined>, test: (text: string) => boolean, yes: Row, no: Row): Row {
    const holds = (values: Values) => {
      const text = read(values);
      return text !== undefined && test(text);
    };
    return this.ask(holds, yes, no);
  }

  /** Steps that run `body` for each instance in a list, which stands in `slot` meanwhile. */
  over(first: Path, slot: number, body: (next: Row) => Row, done: Row): Row {
    const next = this.step(Step.Next, NO, done, slot);
    const inside = body(next);
    this.link(next + StepRow.Yes, inside);
    return this.stepAt([first, 0, 0], Step.Enter, inside, done, slot);
  }

  /** Steps that run `body` for each instance of the target. */
  each(target: Target, from: Scope, body: (instance: Scope, next: Row) => Row, done: Row): Row {
    const home = from.home ?? from;
    const descend = (route: readonly Entry[], parent: Scope, outer: Scope, after: Row): Row => {
      const entry = route[0];
      if (!entry) return this.filtered(target, parent, body({ ...parent, outer: outer.outer, home }, after), after);
      const slot = this.slot++;
      if (slot >= NO_SLOT) throw new SchemaError('the rule is too long');
      const scope: Scope = entry.loop
        ? { slot, loop: entry.loop, outer, home }
        : { slot, loop: parent.loop, entry, outer, home };
      const first = pathTo(parent.slot, FIRSTS + entry.index);
      return this.over(first, slot, (next) => descend(route.slice(1), scope, scope, next), after);
    };
    return target.routes.reduceRight(
      (after, route) => descend(route, target.base, route.length ? from : { ...from, outer: from }, after),
      done,
    );
  }

  /** To the node of the first instance, 0 if there is none, and less than 0 for a unit. */
  first(target: Target): Path {
    const { routes, base } = target;
    if (routes.length === 0) return NO_SLOT;
    const only = routes.length === 1 ? straightPath(target, routes[0]!) : undefined;
    if (only !== undefined) return only;
    const nodeOf = (path: Path) => this.term(Term.Cell, path, 1);
    const found = ({ slot }: Scope) => this.step(Step.Replace, YES, YES, nodeOf(pathTo(slot)));
    const steps = routes.reduceRight((next, route) => {
      const path = straightPath(target, route);
      if (path !== undefined) return this.stepAt([path, 0, 0], Step.Replace, YES, next, nodeOf(path));
      return this.each({ ...target, routes: [route] }, base, found, next);
    }, NO);
    return -this.total(steps, 0);
  }

  term(kind: Term, ...operands: number[]): Row {
    return this.tables.add([kind, ...operands]);
  }

  constant(number: number): Row {
    return this.tables.once(number, () => [Term.Constant, ...new Int32Array(Float64Array.of(number).buffer)]);
  }

  /** What the steps make of a total. */
  total(steps: Row, start: number): Row {
    return this.term(Term.Total, steps, this.constant(start));
  }

  computed(compute: Compiled<number>): Row {
    return this.term(Term.Ask, this.callbacks.push(compute) - 1);
  }

  /** Whether the steps end in `YES`. */
  runner(steps: Row): Compiled<boolean> {
    return (values) => {
      this.enter(values);
      return kernel.runSteps(steps, 0) === 1;
    };
  }

  reader(term: Row): Compiled<number> {
    return (values) => {
      this.enter(values);
      return kernel.termAt(term);
    };
  }

  /** With `method` "sent", a faulty value is read too. */
  textAt([path, element, component]: Place, method: 'text' | 'sent'): Compiled<string | undefined> {
    return (values) => {
      this.enter(values);
      const node = kernel.nodeAt(path);
      return method === 'sent' ? values.sent(node, element, component) : values.text(node, element, component);
    };
  }

  private add(step: number[]): Row {
    const row = this.tables.add(step);
    for (let at = StepRow.Yes; at <= StepRow.Absent; at++) this.waiting.get(step[at]!)?.push(row + at);
    return row;
  }

  private link(cell: number, step: Row): void {
    this.tables.write(cell, [step]);
    this.waiting.get(step)?.push(cell);
  }

  private enter(values: Values): void {
    this.tables.mount();
    if (running?.values !== values || running.callbacks !== this.callbacks)
      running = { values, callbacks: this.callbacks };
    REGISTERS[Register.Today] = values.today;
  }

  private filtered(target: Target, { slot, entry }: Scope, body: Row, next: Row): Row {
    if (!entry || !needsFilter(target, entry)) return body;
    const { position, component } = entry.segment.qualifierAt;
    return this.isIn([pathTo(slot), position, component], [target.qualifier ?? ''], true, body, next);
  }
}

/** Where the first instance needs no search, and its route fits in a path. */
function straightPath(target: Target, route: readonly Entry[]): Path | undefined {
  if (route.length > 3 || FIRSTS + (route[2]?.index ?? 0) > 0x7f) return undefined;
  if (route.slice(0, -1).some(({ repeat }) => repeat > 1)) return undefined;
  if (needsFilter(target, route.at(-1) ?? target.base.entry)) return undefined;
  return pathTo(target.base.slot, ...route.map(({ index }) => FIRSTS + index));
}

/** An entry that allows several qualifiers holds instances that a path with one of them does not mean. */
function needsFilter({ qualifier }: Target, entry: Entry | undefined): boolean {
  return qualifier !== undefined && entry?.segment.qualifier?.codes.length !== 1;
}
