/** Looks on as the engine reads, and notes the loop that it took each segment for. */
import type { Library } from '../guide/library.js';
import type { Loop, SegmentSpec } from '../guide/model.js';
import type { Onlooker } from '../validation/context.js';
import type { Frame } from '../validation/frame.js';
import type { Level, Outcome } from '../validation/outcome.js';
import { FIRSTS, POSITION } from '../x12/cells.js';
import { Alphabet } from '../x12/dialect.js';
import { formatBytes } from '../x12/limits.js';
import type { Tape } from '../x12/tape.js';
import { LARGEST_VIEW, type NodeKind, type View } from './format.js';

const MOST_NODES = 20_000_000;

export class TooLargeToView extends Error {
  constructor() {
    super(`The viewer takes up to ${formatBytes(LARGEST_VIEW)} of X12. A plain "claimgate check" takes more.`);
  }
}

const control = (id: string, name: string, elements: string[]): NodeKind => ({
  ...{ id, name, is: 'segment' },
  elements: elements.map((element) => [element]),
});
/** The dictionary lacks these two, as they belong to no release. */
const ISA = control('ISA', 'Interchange header', [
  ...['Authorization qualifier', 'Authorization (not shown)', 'Security qualifier', 'Password (not shown)'],
  ...['Sender id qualifier', 'Sender id', 'Receiver id qualifier', 'Receiver id', 'Date', 'Time'],
  ...['Repetition separator or standard', 'Version', 'Interchange control number', 'Acknowledgment requested'],
  ...['Production or test', 'Component separator'],
]);
const IEA = control('IEA', 'Interchange trailer', ['Number of functional groups', 'Interchange control number']);
const UNKNOWN: NodeKind = { id: '', name: 'Unknown segment', is: 'segment' };
const INTERCHANGE: NodeKind = { id: 'ISA', name: 'Interchange', is: 'envelope' };
const GROUP: NodeKind = { id: 'GS', name: 'Functional group', is: 'envelope' };
const UNGUIDED: NodeKind = { id: 'ST', name: 'Transaction set', is: 'envelope' };

export class Outline implements Onlooker {
  count = 0;
  /** The nodes of each, in file order. A set's segments start at its `first` in `segments`. */
  readonly envelopes: Record<Level, { node: number; first: number; trailer?: number }[]> = {
    interchange: [],
    group: [],
    set: [],
  };
  readonly claims: number[] = [];
  readonly ta1s: number[] = [];
  readonly segments: number[] = [];

  private sizes = new Uint32Array(1024);
  private kindOf = new Uint16Array(1024);
  private depths = new Uint8Array(1024);
  private text = Buffer.allocUnsafe(64 * 1024);
  private textSize = 0;
  private readonly kinds: NodeKind[] = [];
  private readonly kindNumbers = new Map<object, number>();
  private readonly interchanges: View['interchanges'] = [];
  private member: string | undefined;
  private release = '5010';
  /** How many envelopes are open, and the one whose trailer is the current segment. */
  private depth = 0;
  private closing: Level | undefined;
  private position = 0;
  private lastClaim = 0;

  constructor(private readonly library: Library) {}

  outcome(outcome: Outcome): void {
    if (outcome.kind === 'claim') this.claims.push(this.lastClaim);
    else if (outcome.kind === 'ta1') this.ta1s.push(this.count);
    else if (outcome.kind === 'member') [this.member, this.depth] = [outcome.name, 0];
    else if (outcome.kind === 'interchange') this.interchange(outcome);
    else if (outcome.kind === 'group') {
      this.release = outcome.values[8]?.startsWith('004') ? '4010' : '5010';
      this.open('group', GROUP);
    } else if (outcome.kind === 'set') {
      this.position = 0;
      this.open('set', outcome.guide ? this.library.guide(outcome.guide) : UNGUIDED);
    } else if (outcome.kind === 'end') {
      if (outcome.declared === undefined) this.depth--;
      else this.closing = outcome.level;
    }
  }

  segment(tape: Tape, frames: readonly Frame[] = []): void {
    const { current, cells } = tape;
    this.position++;
    for (let at = 1; at < frames.length; at++) {
      const { loop, node } = frames[at]!;
      if (cells[node + POSITION] !== this.position) continue;
      if (loop.isClaim) this.lastClaim = this.count;
      this.add(loop, this.depth + at - 1, 0);
    }
    const id = () => tape.value(current, 0);
    const spec =
      specOf(tape, frames) ?? (id() === 'IEA' ? IEA : (this.library.standardSegment(this.release, id()) ?? UNKNOWN));
    const [from, to] = [tape.start(current, 0), tape.end(current, tape.count(current))];
    if (this.closing) this.envelopes[this.closing].at(-1)!.trailer = this.count;
    this.addSegment(spec, this.depth + Math.max(0, frames.length - 1), tape.bytes, from, to);
    if (this.closing) [this.closing, this.depth] = [undefined, this.depth - 1];
  }

  kindAt = (node: number): NodeKind | undefined => (node < this.count ? this.kinds[this.kindOf[node]!] : undefined);
  depthAt = (node: number): number => (node < this.count ? this.depths[node]! : -1);

  get parts() {
    const { count, kinds, interchanges } = this;
    return {
      ...{ nodes: count, kinds, interchanges, text: this.text.subarray(0, this.textSize) },
      ...{ sizes: this.sizes.subarray(0, count), kindOf: this.kindOf.subarray(0, count) },
      depths: this.depths.subarray(0, count),
    };
  }

  /** The outcome has left out the password. */
  private interchange({ values, delimiters }: Extract<Outcome, { kind: 'interchange' }>): void {
    const alphabet = new Alphabet(delimiters);
    const [element = '', component = '', repetition = ''] = [
      alphabet.element,
      alphabet.component,
      alphabet.repetition,
    ].map((byte) => (byte < 0 ? '' : String.fromCharCode(byte)));
    this.interchanges.push({ node: this.count, member: this.member, element: element || '*', component, repetition });
    this.open('interchange', INTERCHANGE);
    const text = Buffer.from(values.join(element || '*'));
    this.addSegment(ISA, this.depth, text, 0, text.length);
  }

  private open(level: Level, kind: Described): void {
    this.envelopes[level].push({ node: this.count, first: this.segments.length });
    this.add(kind, this.depth++, 0);
  }

  private addSegment(kind: Described, depth: number, bytes: Uint8Array, from: number, to: number): void {
    const size = to - from + 1;
    if (this.textSize + size > LARGEST_VIEW) throw new TooLargeToView();
    if (this.textSize + size > this.text.length)
      this.text = Buffer.concat([this.text], Math.min(LARGEST_VIEW, 2 * (this.textSize + size)));
    const { text } = this;
    // Most segments are too short to be worth a call into Node.
    let out = this.textSize;
    for (let at = from; at < to; at++) text[out++] = bytes[at]!;
    text[out] = 0x0a;
    this.textSize += size;
    this.segments.push(this.count);
    this.add(kind, depth, size);
  }

  private add(kind: Described, depth: number, size: number): void {
    if (this.count === MOST_NODES) throw new TooLargeToView();
    if (this.count === this.sizes.length) {
      this.sizes = copied(this.sizes, new Uint32Array(2 * this.count));
      this.kindOf = copied(this.kindOf, new Uint16Array(2 * this.count));
      this.depths = copied(this.depths, new Uint8Array(2 * this.count));
    }
    let number = this.kindNumbers.get(kind);
    if (number === undefined) {
      number = this.kinds.push(describe(kind)) - 1;
      this.kindNumbers.set(kind, number);
    }
    this.sizes[this.count] = size;
    this.kindOf[this.count] = number;
    this.depths[this.count++] = depth;
  }
}

type Described = NodeKind | Loop | SegmentSpec | ReturnType<Library['guide']>;

function describe(thing: Described): NodeKind {
  if ('is' in thing) return thing;
  if ('root' in thing) return { id: 'ST', name: `${thing.id} ${thing.name}`, is: 'envelope' };
  if ('entries' in thing) return { id: thing.id, name: thing.name, is: 'loop' };
  const elements = thing.members.map(({ name, composite }) => [
    name,
    ...(composite?.members ?? []).map((one) => one.name),
  ]);
  return { id: thing.id, name: thing.name, is: 'segment', elements };
}

/** The guide's use of the current segment. Undefined if the guide had no place for it. */
function specOf({ cells, current, code }: Tape, frames: readonly Frame[]): SegmentSpec | undefined {
  for (let depth = frames.length - 1; depth >= 0; depth--) {
    const frame = frames[depth]!;
    const { loop, node } = frame;
    if (depth > 0 && cells[node + FIRSTS] === current) return loop.entries[0]!.segment;
    for (const { index, segment } of loop.candidates[code] ?? [])
      if (frame.last(index) === current && cells[node + FIRSTS + index]! > 0) return segment;
  }
  return undefined;
}

function copied<Numbers extends Uint8Array | Uint16Array | Uint32Array>(from: Numbers, into: Numbers): Numbers {
  into.set(from);
  return into;
}
