import { kernel } from '../kernel/kernel.js';
import { CLASSES_AT, INPUT_AT, REPAIRED_AT, Register, TAPE_CLASSES_AT } from '../kernel/layout.js';
import { COUNT, FIELDS, Holds, NULL_CELLS } from './cells.js';
import { BYTES, CELLS, CLASSES, DELIMITERS, NODES, PROGRESS, REGISTERS, REPAIRED } from './deck.js';
import { Alphabet, USUAL_DELIMITERS } from './dialect.js';
import { LIMITS } from './limits.js';

/** What is kept, in base 64. */
export interface TapeState {
  bytes: string;
  cells: string;
}

/** As a byte it is 0xff, which the tape never holds, and which ends the kernel's quick splitting. */
const NO_BYTE = -1;
const USUAL_ALPHABET = new Alphabet(USUAL_DELIMITERS);

/** The tape that is on the deck, and whether it is being played. */
let mounted: Tape | undefined;
let isPlaying = false;

/**
 * Holds the segment just read and, below it, the segments and loops that were kept. It is a stack: a claim's segments
 * stay while rules look at them, and the next claim overwrites them. Nothing is allocated per segment.
 */
export class Tape {
  readonly limit: number;
  private letters = USUAL_ALPHABET;
  /** What it had on the deck, while another tape is there. */
  private shelved: { bytes: Buffer; cells: Int32Array; progress: Int32Array } | undefined = undefined;

  constructor(limit: number) {
    this.limit = Math.min(limit, LIMITS.unitBytes);
  }

  get alphabet(): Alphabet {
    return this.letters;
  }

  set alphabet(alphabet: Alphabet) {
    this.letters = alphabet;
    if (mounted === this) this.showAlphabet();
  }

  /** The segment just read. */
  get current(): number {
    if (mounted !== this) this.mount();
    return REGISTERS[Register.Current]!;
  }

  /** That of the current segment's id. */
  get code(): number {
    if (mounted !== this) this.mount();
    return REGISTERS[Register.Code]!;
  }

  /** The bounds that the last successful `locate` found. */
  get from(): number {
    return REGISTERS[Register.From]!;
  }

  get to(): number {
    return REGISTERS[Register.To]!;
  }

  get bytes(): Buffer {
    if (mounted !== this) this.mount();
    return BYTES;
  }

  get cells(): Int32Array {
    if (mounted !== this) this.mount();
    return CELLS;
  }

  get nodes(): Int32Array {
    if (mounted !== this) this.mount();
    return NODES;
  }

  /** Keeps the deck for this tape while `work` runs. */
  play(work: () => void): void {
    if (mounted !== this || isPlaying) this.mount();
    isPlaying = true;
    try {
      work();
    } finally {
      isPlaying = false;
    }
  }

  /** Reads the segment at an index of the deck's input. Gives the index after it, or less than 0 if it needs repair. */
  split(from: number): number {
    return kernel.split(INPUT_AT + from, CLASSES_AT) - INPUT_AT;
  }

  splitRepaired(segment: Uint8Array): void {
    REPAIRED.set(segment);
    kernel.split(REPAIRED_AT, TAPE_CLASSES_AT);
  }

  /** Drops empty elements at the end of the current segment, and says whether there were any. */
  dropEmptyTail(): boolean {
    const sent = this.count(this.current);
    let count = sent;
    while (count > 0 && this.start(this.current, count) === this.end(this.current, count)) count--;
    CELLS[this.current + COUNT] = count;
    return count < sent;
  }

  /** Makes the segment just kept the current one again, as if it had been sent twice. */
  repeatCurrent(): void {
    const { current } = this;
    const [byteTop, cellTop] = [REGISTERS[Register.ByteTop]!, REGISTERS[Register.CellTop]!];
    const [from, size] = [this.start(current, 0), REGISTERS[Register.CurrentCellEnd]! - current];
    BYTES.copyWithin(byteTop, from, REGISTERS[Register.CurrentEnd]);
    CELLS.copyWithin(cellTop, current, current + size);
    for (let field = 0; field <= CELLS[cellTop + COUNT]! + 1; field++)
      CELLS[cellTop + FIELDS + 2 * field]! += byteTop - from;
    REGISTERS[Register.Current] = cellTop;
    REGISTERS[Register.CurrentEnd]! += byteTop - from;
    REGISTERS[Register.CurrentCellEnd] = cellTop + size;
  }

  save(): TapeState {
    const { bytes, cells } = this;
    const kept = cells.slice(NULL_CELLS, REGISTERS[Register.LiveCells]);
    return {
      bytes: bytes.toString('base64', 0, REGISTERS[Register.LiveBytes]),
      cells: Buffer.from(kept.buffer).toString('base64'),
    };
  }

  restore(state: TapeState): void {
    const [bytes, cells] = [Buffer.from(state.bytes, 'base64'), Buffer.from(state.cells, 'base64')];
    this.bytes.set(bytes);
    new Uint8Array(CELLS.buffer, CELLS.byteOffset + 4 * NULL_CELLS).set(cells);
    keepUpTo(bytes.length, NULL_CELLS + cells.length / 4);
  }

  count(node: number): number {
    return CELLS[node + COUNT]!;
  }

  start(node: number, element: number): number {
    return CELLS[node + FIELDS + 2 * element]!;
  }

  end(node: number, element: number): number {
    return CELLS[node + FIELDS + 2 * element + 2]! - 1;
  }

  holds(node: number, element: number): number {
    return CELLS[node + FIELDS + 2 * element + 1]!;
  }

  markFaulty(node: number, element: number): void {
    if (element <= this.count(node)) CELLS[node + FIELDS + 2 * element + 1]! |= Holds.Fault;
  }

  /** Finds an element, or a component of its first repetition. False if it is absent. */
  locate(node: number, element: number, component: number): boolean {
    return kernel.locate(node, element, component) === 1;
  }

  value(node: number, element: number, component = 0): string {
    if (mounted !== this) this.mount();
    return this.locate(node, element, component) ? this.text(this.from, this.to) : '';
  }

  /** The id and the elements. */
  values(node: number): string[] {
    return Array.from({ length: this.count(node) + 1 }, (_, element) => this.value(node, element));
  }

  text(from: number, to: number): string {
    if (to - from > 12) return BYTES.toString('utf8', from, to);
    // For a short value this is several times quicker than a call into Node.
    let all = 0;
    for (let i = from; i < to; i++) all |= BYTES[i]!;
    if (all > 127) return BYTES.toString('utf8', from, to);
    let text = '';
    let at = from;
    for (; at + 4 <= to; at += 4)
      text += String.fromCharCode(BYTES[at]!, BYTES[at + 1]!, BYTES[at + 2]!, BYTES[at + 3]!);
    for (; at < to; at++) text += String.fromCharCode(BYTES[at]!);
    return text;
  }

  private showAlphabet(): void {
    const { raw, repaired, element, segment, component, repetition } = this.letters;
    // One that stands for another on the tape is none in the input.
    const arriving = [element, segment, component, repetition].map((byte) =>
      raw[byte] === repaired[byte] ? byte : NO_BYTE,
    );
    for (const [at, byte] of [...arriving, component, repetition].entries())
      DELIMITERS.fill(byte, 16 * at, 16 * at + 16);
    CLASSES.set(raw);
    CLASSES.set(repaired, raw.length);
  }

  private mount(): void {
    if (isPlaying) throw new Error('A text cannot be read from inside the reading of another.');
    mounted?.shelve();
    mounted = this;
    this.showAlphabet();
    if (this.shelved) {
      BYTES.set(this.shelved.bytes);
      CELLS.set(this.shelved.cells);
      PROGRESS.set(this.shelved.progress);
      this.shelved = undefined;
    } else {
      keepUpTo(1, NULL_CELLS);
      REGISTERS[Register.Limit] = this.limit;
    }
  }

  private shelve(): void {
    const top = (...registers: Register[]) => Math.max(...registers.map((register) => REGISTERS[register]!));
    this.shelved = {
      bytes: Buffer.from(BYTES.subarray(0, top(Register.ByteTop, Register.CurrentEnd))),
      cells: CELLS.slice(0, top(Register.CellTop, Register.CurrentCellEnd)),
      progress: PROGRESS.slice(),
    };
    // A new tape starts from zeros, as it would on a deck of its own.
    BYTES.fill(0, 0, this.shelved.bytes.length);
    CELLS.fill(0, 0, this.shelved.cells.length);
    PROGRESS.fill(0);
  }
}

function keepUpTo(byte: number, cell: number): void {
  REGISTERS[Register.LiveBytes] = REGISTERS[Register.ByteTop] = byte;
  REGISTERS[Register.LiveCells] = REGISTERS[Register.CellTop] = cell;
}
