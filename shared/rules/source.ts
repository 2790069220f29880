/**
 * Steps and terms being written for the kernel, which runs them on every claim. Steps are written last first, as each
 * names those that follow it. What has to do with text stays a function here, and the kernel calls back for it.
 */
import type { Entry, Guide } from '../guide/model.js';
import { SchemaError } from '../guide/schema-error.js';
import { host, kernel } from '../kernel/kernel.js';
import { CELLS_AT, FIRST_FREE_SLOT, NO_SLOT, NODES_AT, Register } from '../kernel/layout.js';
import { NO, PlaceRow, Step, StepRow, Term, YES } from '../kernel/operations.js';
import { isShortCode, type Tables, tablesOf } from '../kernel/tables.js';
import { FIRSTS, NEXT } from '../x12/cells.js';
import { REGISTERS } from '../x12/deck.js';
import type { Scope, Target } from './paths.js';
import type { Values } from './values.js';

export type Compiled<T> = (values: Values) => T;
/** Of a step or a term, in the guide's tables. */
export type Row = number;
/** The cells of a `PlaceRow`. */
export type Path = [slot: number, first: number, second: number];
export type Place = [...Path, element: number, component: number];

const addressOf = (slot: number): number => NODES_AT + 4 * slot;
const cellAt = (cell: number | undefined): number => (cell === undefined ? 0 : CELLS_AT + 4 * cell);

/** From a slot's node, through at most two cells. */
export const pathTo = (slot: number, first?: number, second?: number): Path =>
  first === undefined ? [addressOf(NO_SLOT), addressOf(slot), 0] : [addressOf(slot), cellAt(first), cellAt(second)];

export const whole = (path: Path): Place => [...path, 0, 0];

/** The transaction set itself, which is never absent. */
const EVERYWHERE = whole(pathTo(0));

const callbacksByTables = new WeakMap<Tables, Compiled<number>[]>();
/** Of the steps that are running. */
let running: { values: Values; callbacks: Compiled<number>[] };
host.ask = (callback) => running.callbacks[callback]!(running.values);

export class Source {
  readonly tables: Tables;
  private readonly callbacks: Compiled<number>[];
  /** For each step that stands in for some not yet written: the cells that lead to it. */
  private readonly waiting = new Map<Row, [row: Row, cell: number][]>();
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
    const cellOf = (row: Row, cell: PlaceRow) => tables.read(row, StepRow.Place + cell);
    const isBeyond = (row: Row) =>
      cellOf(row, PlaceRow.Element) >= place[PlaceRow.Element] &&
      ([PlaceRow.First, PlaceRow.Slot, PlaceRow.Second] as const).every((cell) => cellOf(row, cell) === place[cell]);
    let absent = no;
    while (absent > YES && isBeyond(absent)) absent = tables.read(absent, StepRow.Absent);
    return this.add([kind, yes, no, absent, ...place, ...operands]);
  }

  ask(holds: Compiled<boolean>, yes: Row, no: Row): Row {
    return this.step(Step.Ask, yes, no, this.callbacks.push((values) => (holds(values) ? 1 : 0)) - 1);
  }

  act(action: Compiled<void>, next: Row, kind = Step.Ask): Row {
    const callback = (values: Values) => {
      action(values);
      return 1;
    };
    return this.step(kind, next, next, this.callbacks.push(callback) - 1);
  }

  /** With `isLazy`, the steps are written when they are first reached. Most of a guide's never are. */
  later(isLazy: boolean, write: () => Row): Row {
    if (!isLazy) return write();
    const { slot, tables } = this;
    const row: Row = this.act(() => {
      this.slot = slot;
      const steps = write();
      this.link(row, StepRow.Yes, steps);
      for (const [from, cell] of this.waiting.get(row)!) this.link(from, cell, steps);
      tables.write(row, 0, [Step.Jump]);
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
    const next = this.stepAt(whole(pathTo(slot, NEXT)), Step.Enter, NO, done, addressOf(slot));
    const inside = body(next);
    this.link(next, StepRow.Yes, inside);
    return this.stepAt(whole(first), Step.Enter, inside, done, addressOf(slot));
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
    if (routes.length === 0) return pathTo(NO_SLOT);
    const only = routes.length === 1 ? straightPath(target, routes[0]!) : undefined;
    if (only !== undefined) return only;
    const found = ({ slot }: Scope) => this.step(Step.Replace, YES, YES, this.cell(pathTo(slot)));
    const steps = routes.reduceRight((next, route) => {
      const path = straightPath(target, route);
      if (path !== undefined) return this.stepAt(whole(path), Step.Replace, YES, next, this.cell(path));
      return this.each({ ...target, routes: [route] }, base, found, next);
    }, NO);
    return [addressOf(NO_SLOT), CELLS_AT, -this.total(steps, 0)];
  }

  term(kind: Term, ...operands: number[]): Row {
    return this.tables.add([kind, ...operands]);
  }

  cell(path: Path, factor = 1): Row {
    return this.term(Term.Cell, ...whole(path), factor);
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
      return kernel.runSteps(steps, false) === 1;
    };
  }

  reader(term: Row): Compiled<number> {
    return (values) => {
      this.enter(values);
      return kernel.termAt(term);
    };
  }

  /** With `method` "sent", a faulty value is read too. */
  textAt(place: Place, method: 'text' | 'sent'): Compiled<string | undefined> {
    const [row, element, component] = [this.tables.add(place), place[PlaceRow.Element], place[PlaceRow.Component]];
    return (values) => {
      this.enter(values);
      const node = kernel.nodeAt(row);
      return method === 'sent' ? values.sent(node, element, component) : values.text(node, element, component);
    };
  }

  /** Must come before the kernel runs any of the guide's steps. */
  enter(values: Values): void {
    this.tables.mount();
    if (running?.values !== values || running.callbacks !== this.callbacks)
      running = { values, callbacks: this.callbacks };
    REGISTERS[Register.Today] = values.today;
  }

  private add(step: number[]): Row {
    const row = this.tables.add(step);
    for (let at = StepRow.Yes; at <= StepRow.Absent; at++) this.waiting.get(step[at]!)?.push([row, at]);
    return row;
  }

  private link(row: Row, cell: number, step: Row): void {
    this.tables.write(row, cell, [step]);
    this.waiting.get(step)?.push([row, cell]);
  }

  private filtered(target: Target, { slot, entry }: Scope, body: Row, next: Row): Row {
    if (!entry || !needsFilter(target, entry)) return body;
    const { position, component } = entry.segment.qualifierAt;
    return this.isIn([...pathTo(slot), position, component], [target.qualifier ?? ''], true, body, next);
  }
}

/** Where the first instance needs no search, and its route fits in a path. */
function straightPath(target: Target, route: readonly Entry[]): Path | undefined {
  if (route.length > 2) return undefined;
  if (route.slice(0, -1).some(({ repeat }) => repeat > 1)) return undefined;
  if (needsFilter(target, route.at(-1) ?? target.base.entry)) return undefined;
  return pathTo(target.base.slot, ...route.map(({ index }) => FIRSTS + index));
}

/** An entry that allows several qualifiers holds instances that a path with one of them does not mean. */
function needsFilter({ qualifier }: Target, entry: Entry | undefined): boolean {
  return qualifier !== undefined && entry?.segment.qualifier?.codes.length !== 1;
}
