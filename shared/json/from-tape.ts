/**
 * Makes the JSON of loops that are on the tape and have passed validation. It runs for every accepted claim, so a
 * loop's layout is compiled once into functions that copy bytes, and no object is made.
 */
import { type ElementSpec, type Loop, Type } from '../guide/model.js';
import { FIRSTS, NEXT, SCALE } from '../x12/cells.js';
import { decimalAt, formatCents } from '../x12/decimal.js';
import type { Tape } from '../x12/tape.js';
import { JsonBytes } from './json-bytes.js';
import { type Field, type Member, membersOf, type Shape } from './layout.js';
import { isMember, type Step, stepsIn, type Tree, treeOf } from './tree.js';
import { valueJson } from './values.js';

/** `node` is a loop or a segment. Inside an element, the place is in the variables below. */
type Write = (tape: Tape, node: number) => void;
type Child = [key: string | number, tree: Tree];

const out = new JsonBytes();
/** The repetition being written, and where each of its components starts. One more start marks the last one's end. */
let from = 0;
let to = 0;
let components = 0;
const starts = new Int32Array(32);

const writers = new WeakMap<Loop, Write>();

/** Members without braces: the loop's own, or with `key` one that holds them. Units inside the loop are left out. */
export function loopMembers(tape: Tape, loop: Loop, node: number, key?: string): string {
  let write = writers.get(loop);
  if (!write) {
    write = childrenWriter([...treeOf(membersOf(loop)).children], 0);
    writers.set(loop, write);
  }
  out.clear();
  if (key) out.ascii(`"${key}":{`);
  write(tape, node);
  if (key) out.ascii('}');
  return out.toString();
}

/** Neighbours that come from one flattened segment or loop share the test of whether it is there. */
function childrenWriter(children: Child[], depth: number): Write {
  const runs: { via: Step | undefined; children: Child[] }[] = [];
  for (const child of children) {
    const step = child[1].route[depth];
    const via = step?.path.length === 0 ? step : undefined;
    const last = runs.at(-1);
    if (via && last?.via === via) last.children.push(child);
    else runs.push({ via, children: [child] });
  }
  const parts = runs.flatMap(({ via, children: own }) => {
    if (via) return [{ cell: cellOf(via), write: each(via, childrenWriter(own, depth + 1)) }];
    return own.map(([key, tree]) => ({
      cell: tree.is === 'leaf' ? cellOf(tree.step) : 0,
      write: childWriter(key, tree, depth),
    }));
  });
  const guards = Int32Array.from(parts, ({ cell }) => cell);
  const writes = parts.map(({ write }) => write);
  return (tape, node) => {
    const { cells } = tape;
    for (let i = 0; i < guards.length; i++) {
      const guard = guards[i]!;
      if (guard === 0 || cells[node + guard]! > 0) writes[i]!(tape, node);
    }
  };
}

/** Most of a loop's members are absent, and this cell says so without a call. */
const cellOf = (step: Step): number => (isMember(step) ? FIRSTS + step.entry.index : 0);

function childWriter(key: string | number, tree: Tree, depth: number): Write {
  const name = typeof key === 'number' ? key : Buffer.from(`"${key}":`);
  if (tree.is === 'leaf') return stepWriter(name, tree.step);
  const children = [...tree.children];
  if (tree.is === 'places') children.sort(([a], [b]) => Number(a) - Number(b));
  return container(name, tree.is === 'places' ? '[]' : '{}', childrenWriter(children, depth), false);
}

/** A key, a place in an array, or nothing for the next item of a list. */
type Name = Uint8Array | number | undefined;

function stepWriter(name: Name, step: Step): Write {
  const write = each(step, shapeWriter(step.repeats ? undefined : name, step.shape));
  return step.repeats ? container(name, '[]', write, false) : write;
}

function container(name: Name, brackets: '[]' | '{}', write: Write, mayBeEmpty: boolean): Write {
  const [opening, closing] = [brackets.charCodeAt(0), brackets.charCodeAt(1)];
  return (tape, node) => {
    const { length, items } = out;
    out.startItem(name);
    const after = out.items;
    out.byte(opening);
    out.items = 0;
    write(tape, node);
    if (out.items > 0 || mayBeEmpty) {
      out.byte(closing);
      out.items = after;
    } else {
      out.length = length;
      out.items = items;
    }
  };
}

function shapeWriter(name: Name, shape: Shape): Write {
  if (shape.is === 'value') return valueWriter(name, shape.element, shape.isRange);
  if (shape.is === 'only') return stepWriter(name, shape.field);
  if (shape.is !== 'flag') return container(name, '{}', childrenWriter([...treeOf(stepsIn(shape)).children], 0), true);
  return () => {
    out.startItem(name);
    out.ascii('true');
  };
}

/** Runs `write` on each instance or repetition that was sent. */
function each(step: Step, write: Write): Write {
  return isMember(step) ? eachInstance(step, write) : eachRepetition(step, write);
}

function eachInstance(member: Member, write: Write): Write {
  const cell = cellOf(member);
  const { repeats } = member;
  return (tape, node) => {
    const { cells } = tape;
    for (let at = cells[node + cell]!; at > 0; at = repeats ? cells[at + NEXT]! : 0) write(tape, at);
  };
}

function eachRepetition({ element: { position, component, composite }, repeats }: Field, write: Write): Write {
  if (component > 0)
    return (tape, node) => {
      if (component > components) return;
      from = starts[component - 1]!;
      to = starts[component]! - 1;
      if (to > from) write(tape, node);
    };
  return (tape, node) => {
    if (position > tape.count(node)) return;
    const { bytes, alphabet } = tape;
    const end = tape.end(node, position);
    for (let at = tape.start(node, position); at < end; at++) {
      from = at;
      if (!repeats) at = end;
      while (at < end && bytes[at] !== alphabet.repetition) at++;
      to = at;
      if (composite ? splitComponents(tape) : to > from) write(tape, node);
    }
  };
}

/** Says whether any component has a value. */
function splitComponents({ bytes, alphabet: { component } }: Tape): boolean {
  components = 1;
  starts[0] = from;
  let at = from;
  for (; at < to && components < starts.length - 1; at++) if (bytes[at] === component) starts[components++] = at + 1;
  starts[components] = at + 1;
  return at - from >= components;
}

function valueWriter(name: Name, element: ElementSpec, isRange: boolean): Write {
  const { type, position, component } = element;
  if (type === Type.Text || type === Type.Code || type === Type.Decimal)
    return (tape) => {
      out.startItem(name);
      out.string(tape.bytes, from, to);
    };
  const formatOf = (tape: Tape, node: number) =>
    component > 1 ? tape.text(starts[component - 2]!, from - 1) : tape.value(node, position - 1);
  return (tape, node) => {
    out.startItem(name);
    const format = type === Type.Period ? formatOf(tape, node) : undefined;
    const cents = type === Type.Amount ? decimalAt(tape.bytes, from, to) / (SCALE / 100) : Number.NaN;
    if (Number.isInteger(cents)) out.ascii(`"${formatCents(cents)}"`);
    else if (format === 'D8' && to - from === 8) {
      if (isRange) out.ascii('{"from":');
      out.day(tape.bytes, from);
      if (isRange) out.ascii('}');
    } else out.text(JSON.stringify(valueJson(element, tape.text(from, to), format, isRange)));
  };
}
