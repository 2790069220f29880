/**
 * The engine's inner loops, which are WebAssembly made from `assembly/`. JavaScript would spend most of a file's time
 * waiting for V8 to compile it. The kernel words no finding: wherever something is amiss, it calls on the engine.
 */
import code from '#kernel';
import { KernelError } from './kernel-error.js';

/** A boolean comes back as 0 or 1. */
interface Kernel {
  memory: { buffer: ArrayBuffer };
  /**
   * Copies the segment at an address to the tape, noting where its elements start and what they hold. Gives the address
   * after its terminator, or -1 if it needs repair. A byte that stops it must follow.
   */
  split(from: number, classes: number): number;
  /** Of the id that the low bytes spell, among the segment codes. 0 if no segment could have that id. */
  idSlot(bytes: number, length: number): number;
  /** Splits and steps through the window's segments while they are ordinary, and gives the end of the last. */
  readOn(from: number, limit: number, longest: number, lastEnvelopeCode: number): number;
  /** Finds an element, or a component of its first repetition. */
  locate(node: number, element: number, component: number): number;
  /** The current segment is the ST. */
  start(root: number): void;
  /** Takes the current segment where the guide has a place for it. */
  step(): void;
  /** Keeps the current segment as an instance of an entry of the loop at this depth, and gives its node. */
  take(depth: number, entry: number): number;
  /** Ends the innermost loop. Unless it is whole, what it lacks is no news. */
  close(isWhole: boolean): void;
  /** Whether they end in `YES`. */
  runSteps(first: number, isTrial: boolean): number;
  termAt(row: number): number;
  nodeAt(place: number): number;
}

/** What the kernel asks as it walks. A depth is that of an open loop, and an entry is its row in the tables. */
export interface Guidance {
  /** Fills this free row with the current segment's route, or frees them all. */
  learn(depth: number, row: number, qualifier: number): void;
  /** Where no route can tell: the entry for the current segment, or `NONE_FITS`. */
  choose(depth: number): number;
  /** The current segment fits nowhere ahead. */
  recover(): void;
  /** The current segment is about to open a unit. */
  boundary(): void;
  /** The segment did not pass at a glance. */
  judge(entry: number, node: number): void;
  tooMany(depth: number, entry: number): void;
  /** The loop has too few instances of the entry with this index. */
  lacks(depth: number, index: number): void;
  /** The numbers of the HL are not plainly right. */
  judgeLevel(): void;
  claimOpens(): void;
  /** The unit's own segments have been read, and one inside it begins. */
  seal(depth: number): void;
  unitEnds(depth: number, isWhole: number): void;
  /** The tape holds more than it may. This must throw. */
  overLimit(): void;
}

/** Whoever calls into the kernel first says here who answers its calls. */
export const host = {} as { guidance: Guidance; ask(callback: number): number };

/** Node has this, and its types do not. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, given: { host: typeof imports }) => { exports: Kernel };
};

const imports: Guidance & Pick<typeof host, 'ask'> = {
  learn: (depth, row, qualifier) => host.guidance.learn(depth, row, qualifier),
  choose: (depth) => host.guidance.choose(depth),
  recover: () => host.guidance.recover(),
  boundary: () => host.guidance.boundary(),
  judge: (entry, node) => host.guidance.judge(entry, node),
  tooMany: (depth, entry) => host.guidance.tooMany(depth, entry),
  lacks: (depth, index) => host.guidance.lacks(depth, index),
  judgeLevel: () => host.guidance.judgeLevel(),
  claimOpens: () => host.guidance.claimOpens(),
  seal: (depth) => host.guidance.seal(depth),
  unitEnds: (depth, isWhole) => host.guidance.unitEnds(depth, isWhole),
  overLimit: () => host.guidance.overLimit(),
  ask: (callback) => host.ask(callback),
};

function load(): Kernel {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(code, 'base64')), { host: imports }).exports;
  } catch (cause) {
    throw new KernelError(cause);
  }
}

export const kernel = load();
