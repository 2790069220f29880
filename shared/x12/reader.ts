import { Register, WINDOW } from '../kernel/layout.js';
import { INPUT, REGISTERS, SKIPPED } from './deck.js';
import { Alphabet, BLANK, CR, type Dialect, isLineEnd, LF } from './dialect.js';
import { describeBinary, describeText } from './foreign-formats.js';
import {
  HEADER_WINDOW,
  type InterchangeHeader,
  readInterchangeHeader,
  startsInterchange,
} from './interchange-header.js';
import { formatBytes, type Limits } from './limits.js';
import { Refusal } from './refusal.js';
import { findBareTrailerEnd, findEnd, repair } from './repair.js';
import { IEA } from './segment-ids.js';
import type { Tape } from './tape.js';

/** Something about the file's form that was read past. */
export type Note =
  'text-outside-interchange' | 'stray-text' | 'last-terminator' | 'surplus-separators' | 'trailing-blanks';

export interface ReaderSink {
  interchange(header: InterchangeHeader): void;
  /** The segment is the tape's current one. */
  segment(): void;
  /** May take ordinary segments from the deck's input itself, up to those at `limit`. Gives the end of the last. */
  readOn?(from: number, limit: number): number;
  /** The input ended inside a segment, whose remains are the tape's current one. */
  unfinished?(): void;
  /** `segment` is the id of the first segment that showed it, if any did. */
  note(note: Note, segment?: string): void;
}

/** Bytes that may stand between segments: blanks, line ends, block padding and the end-of-file mark. */
const PADDING = new Uint8Array(256);
for (const byte of [0x00, 0x09, LF, 0x0b, 0x0c, CR, 0x1a, BLANK]) PADDING[byte] = 1;

/** A window starts small, as making it takes longer than reading a real-time request does. */
const FIRST_WINDOW = 2048;
const LETTER_I = 0x49;
const SENTINEL = 0xff;
const CUT_OFF = -2;
const SAMPLE = 4096;
const LOOKS_LIKE_X12 = /(?:^|[^A-Za-z0-9])(?:ISA|GS|ST|CLM|SE|GE|IEA)([^A-Za-z0-9\s])[^\r\n]{1,40}?\1/;

/**
 * Splits a stream of bytes into segments. It acts on a byte only when it can see `HEADER_WINDOW` bytes past it or the
 * end of the input, so what it reads does not depend on where the chunks fall.
 */
export class Reader {
  /** Undefined between interchanges. */
  dialect: Dialect | undefined;

  private readonly told = new Set<Note>();
  private window = Buffer.allocUnsafe(FIRST_WINDOW);
  private length = 0;
  private sawInterchange = false;
  /** The start of the text since the last interchange, how much of it is not padding, and its last line's indent. */
  private outside = '';
  private outsideSize = 0;
  private indent = 0;
  /** The rest of an interchange whose delimiters are unusable is skipped; it is rejected as a whole. */
  private skipping = false;

  /** `offset` is that of the first byte that will be pushed. With a dialect, that byte starts a segment. */
  constructor(
    private readonly tape: Tape,
    private readonly sink: ReaderSink,
    private readonly limits: Limits,
    private offset = 0,
    dialect?: Dialect,
  ) {
    if (dialect) this.enter(dialect);
  }

  /** Where the current segment starts in the input, while the sink has it. */
  get segmentStart(): number {
    return this.offset + REGISTERS[Register.SegmentAt]!;
  }

  push(chunk: Uint8Array): void {
    for (let taken = 0; taken < chunk.length; ) {
      const size = Math.min(chunk.length - taken, WINDOW - 1 - this.length);
      if (this.length + size >= this.window.length)
        this.window = Buffer.concat([this.window], Math.min(WINDOW, 2 * (this.length + size)));
      this.window.set(chunk.subarray(taken, taken + size), this.length);
      this.length += size;
      taken += size;
      if (this.length > 2 * HEADER_WINDOW) this.drain(this.length - HEADER_WINDOW);
    }
  }

  /** Throws a refusal if the input held no interchange. */
  end(): void {
    this.drain(this.length);
    if (!this.sawInterchange) throw new Refusal('not-x12', describeText(this.outside));
    this.judgeOutside();
  }

  /** Reads all that starts and ends before `limit`, and keeps the rest for later. */
  private drain(limit: number): void {
    const { window } = this;
    window[this.length] = SENTINEL;
    const format = this.offset === 0 && describeBinary(window.toString('latin1', 0, Math.min(this.length, 32)));
    if (format) throw new Refusal('not-x12', format);

    let at = 0;
    this.tape.play(() => {
      INPUT.set(window.subarray(0, this.length + 1));
      for (let before = -1; at < limit && at !== before; ) {
        before = at;
        at = this.dialect ? this.readSegments(at, limit, this.dialect) : this.seek(at, limit);
      }
    });
    window.copyWithin(0, at, this.length);
    this.length -= at;
    this.offset += at;
  }

  /** Returns where it stopped: at an unfinished segment, or after an IEA or ISA. */
  private readSegments(from: number, limit: number, dialect: Dialect): number {
    const { window, tape, sink } = this;
    const { segment: terminator, element } = tape.alphabet;
    const longest = this.limits.segmentBytes;
    const isPlain = dialect.wrapWidth === 0;
    SKIPPED.set(PADDING);
    SKIPPED[element] = 0;
    SKIPPED[terminator] = 1;
    let at = from;
    while (at < limit) {
      const end = isPlain && sink.readOn ? sink.readOn(at, limit) : at;
      if (end > at) this.indent = 0;
      for (at = end; at < limit && SKIPPED[INPUT[at]!] === 1; at++)
        this.indent = INPUT[at] === BLANK ? this.indent + 1 : 0;
      if (at >= limit) break;
      REGISTERS[Register.SegmentAt] = at;
      if (INPUT[at] === LETTER_I) {
        if (startsInterchange(window, at, this.length)) return this.readHeader(at);
        const bareEnd = findBareTrailerEnd(window, at, this.length, dialect);
        if (bareEnd !== undefined) return this.readBareTrailer(at, bareEnd, dialect);
      }

      let next = isPlain ? tape.split(at) : -1;
      if (next < 0) next = this.readIrregular(at, limit, dialect);
      if (next === at) return at;
      if (next === CUT_OFF) {
        sink.unfinished?.();
        return this.length;
      }
      if (next - at > longest) throw this.tooLong();
      at = next;
      this.indent = 0;
      if (tape.dropEmptyTail()) this.note('surplus-separators');
      const isLast = tape.code === IEA;
      if (tape.count(tape.current) > 0 || tape.end(tape.current, 0) > tape.start(tape.current, 0)) sink.segment();
      if (isLast) {
        this.dialect = undefined;
        break;
      }
    }
    return at;
  }

  /** Returns `at` if the segment is unfinished, and `CUT_OFF` if it will stay so. */
  private readIrregular(at: number, limit: number, dialect: Dialect): number {
    const extent = findEnd(this.window, at, this.length, dialect);
    const isFinal = limit === this.length;
    if (extent && (extent.end < limit || isFinal)) {
      if (extent.next - at > this.limits.segmentBytes) throw this.tooLong();
      this.splitRepaired(at, extent.end, dialect);
      return extent.next;
    }
    if ((extent?.next ?? this.length) - at > this.limits.segmentBytes) throw this.tooLong();
    if (!isFinal) return at;
    // The input ends inside a segment, whose remains say nothing. The interchange is rejected for its missing IEA.
    const { tape } = this;
    this.splitRepaired(at, this.length, dialect, true);
    return tape.code === IEA && tape.value(tape.current, 2) !== '' ? this.length : CUT_OFF;
  }

  private readBareTrailer(at: number, end: number, dialect: Dialect): number {
    this.splitRepaired(at, end, dialect);
    if (!isLineEnd(dialect.delimiters.segment)) this.note('last-terminator');
    this.sink.segment();
    this.dialect = undefined;
    return end;
  }

  private splitRepaired(from: number, to: number, dialect: Dialect, isCut = false): void {
    const { tape } = this;
    const { bytes, trimmed } = repair(this.window.toString('latin1', from, to), dialect, tape.alphabet);
    tape.splitRepaired(bytes);
    if (trimmed && !isCut) this.note('trailing-blanks');
  }

  /** Skips to the next ISA. */
  private seek(from: number, limit: number): number {
    const { window } = this;
    let at = from;
    for (; at < limit; at++) {
      const byte = window[at]!;
      if (byte === LETTER_I && startsInterchange(window, at, this.length)) break;
      this.indent = byte === BLANK ? this.indent + 1 : 0;
      if (PADDING[byte] === 0) this.outsideSize++;
      if (this.outsideSize > 0 && this.outside.length < SAMPLE) this.outside += String.fromCharCode(byte);
    }
    if (!this.sawInterchange && this.offset + at > this.limits.bannerBytes)
      throw new Refusal('not-x12', describeText(this.outside));
    return at < limit ? this.readHeader(at) : at;
  }

  private readHeader(at: number): number {
    this.judgeOutside();
    const text = this.window.toString('latin1', at, Math.min(this.length, at + HEADER_WINDOW));
    const header = readInterchangeHeader(text, this.indent);
    this.indent = 0;
    this.sawInterchange = true;
    REGISTERS[Register.SegmentAt] = at;
    // The sink goes first: it may still have to close an interchange that had other delimiters.
    this.sink.interchange(header);
    this.skipping = header.dialect.delimiters.segment === '';
    this.dialect = undefined;
    if (!this.skipping) this.enter(header.dialect);
    return at + header.size;
  }

  private enter(dialect: Dialect): void {
    this.dialect = dialect;
    this.sawInterchange = true;
    // An ISA without a component separator is rejected. Guessing the usual one spares a finding for each composite.
    const { delimiters } = dialect;
    const guess = Object.values(delimiters).includes(':') ? '' : ':';
    this.tape.alphabet = new Alphabet({ ...delimiters, component: delimiters.component || guess });
  }

  /** A banner is harmless. Segments that lost their envelope are not: skipping them silently would lose claims. */
  private judgeOutside(): void {
    const text = this.outside;
    if (!this.skipping && /[A-Za-z0-9]/.test(text)) {
      const isStray = LOOKS_LIKE_X12.test(text) || this.outsideSize > SAMPLE;
      this.sink.note(isStray ? 'stray-text' : 'text-outside-interchange');
    }
    this.outside = '';
    this.outsideSize = 0;
  }

  private note(note: Note): void {
    if (this.told.has(note)) return;
    this.told.add(note);
    this.sink.note(note, this.tape.value(this.tape.current, 0).slice(0, 3));
  }

  private tooLong(): Refusal {
    const limit = formatBytes(this.limits.segmentBytes);
    const cause = 'The terminator in the ISA may differ from that of the other segments, or the content is encrypted.';
    return new Refusal('over-limit', `A segment is longer than the limit of ${limit}. ${cause}`);
  }
}
