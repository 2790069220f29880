/** Validates the text of one file or archive member in one pass. It does no I/O, and has no clock. */
import { Values } from '../rules/values.js';
import type { Dialect } from '../x12/dialect.js';
import { type Note, Reader, type ReaderSink } from '../x12/reader.js';
import { Tape, type TapeState } from '../x12/tape.js';
import type { Context, EngineOptions } from './context.js';
import { type EnvelopeState, Envelopes } from './envelopes.js';
import { findingOf } from './finding.js';
import type { Emit } from './outcome.js';

/** All that the engine knows at a boundary: the envelopes and loops that are open, and their tallies. */
export interface Checkpoint {
  /** Where the next segment starts. */
  offset: number;
  /** Of the schemas that it was made with. */
  fingerprint: string;
  dialect: Dialect;
  tape: TapeState;
  envelopes: EnvelopeState;
}

export interface Sharding {
  /** Start here, and not at the start of the text. */
  from?: Checkpoint;
  /** Called before each transaction set, level and claim. */
  onBoundary?(offset: number): void;
}

const NOTES: Record<Note, (segment: string) => string> = {
  'text-outside-interchange': () => 'The file has text outside its interchanges. It was skipped.',
  'stray-text': () => 'The file has segments or a long text outside any interchange. They were not read.',
  'last-terminator': () => 'The last segment (IEA) has no terminator. It was read all the same.',
  'surplus-separators': (segment) =>
    `Segments or elements end in surplus separators, first in ${segment}. They were ignored.`,
  'trailing-blanks': (segment) => `Values end in blanks, first in ${segment}. The blanks were dropped.`,
};

export class Engine {
  private readonly fingerprint: string;
  private readonly tape: Tape;
  private readonly reader: Reader;
  private readonly envelopes: Envelopes;

  constructor(options: EngineOptions, emit: Emit, { from, onBoundary }: Sharding = {}) {
    const tape = new Tape(options.limits.unitBytes);
    const told = new Set<Note>();
    const note = (kind: Note, segment?: string) => {
      if (told.has(kind)) return;
      told.add(kind);
      emit({ kind: 'note', finding: findingOf(options.library.rule(kind), NOTES[kind](segment ?? ''), { segment }) });
    };
    const boundary = onBoundary && (() => onBoundary(this.reader.segmentStart));
    const context: Context = { ...options, tape, values: new Values(tape, options.today), emit, note, boundary };
    const envelopes = new Envelopes(context);
    const sink: ReaderSink = {
      interchange: envelopes.interchange.bind(envelopes),
      segment: () => envelopes.segment(),
      note,
    };
    const { onlooker } = options;
    if (onlooker)
      sink.segment = () => {
        envelopes.segment();
        onlooker.segment(tape, envelopes.openFrames);
      };
    else sink.readOn = (from, limit) => envelopes.readOn(from, limit);
    this.fingerprint = options.library.fingerprint;
    this.tape = tape;
    this.envelopes = envelopes;
    this.reader = new Reader(tape, sink, options.limits, from?.offset, from?.dialect);
    if (from) {
      tape.restore(from.tape);
      envelopes.restore(from.envelopes);
    }
  }

  push(chunk: Uint8Array): void {
    this.reader.push(chunk);
  }

  end(): void {
    this.reader.end();
    this.tape.play(() => this.envelopes.finish());
  }

  /** Only during `onBoundary`. */
  checkpoint(): Checkpoint {
    const { segmentStart, dialect } = this.reader;
    return {
      offset: segmentStart,
      fingerprint: this.fingerprint,
      dialect: dialect!,
      tape: this.tape.save(),
      envelopes: this.envelopes.save(),
    };
  }
}
