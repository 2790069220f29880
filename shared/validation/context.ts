import type { CodeLists } from '../codes/code-lists.js';
import type { Library } from '../guide/library.js';
import type { Values } from '../rules/values.js';
import type { Limits } from '../x12/limits.js';
import type { Note } from '../x12/reader.js';
import type { Tape } from '../x12/tape.js';
import type { Frame } from './frame.js';
import type { Emit, Outcome } from './outcome.js';

export interface EngineOptions {
  library: Library;
  limits: Limits;
  /** Types 1 to this are checked. */
  snip: number;
  /** CCYYMMDD */
  today: number;
  /** The imported lists. Without them, only the shapes of codes are checked. */
  codes?: CodeLists | undefined;
  /**
   * What to tell of each claim. `scan` tells nothing and does not look inside; `verdict` gives findings; `summary` adds
   * what a 277CA repeats; `json` adds the whole claim.
   */
  claims: 'scan' | 'verdict' | 'summary' | 'json';
  /** A guide whose segments are told one by one, as those of inquiries are. */
  segmentsOf?: string;
  onlooker?: Onlooker;
}

/** Is shown each outcome as it comes, and each segment but the ISA once the engine has taken it. */
export interface Onlooker {
  outcome(outcome: Outcome): void;
  /** `frames` are the open loops, outermost first, in a set that has a guide. */
  segment(tape: Tape, frames: readonly Frame[] | undefined): void;
}

/** What the parts of one run of the engine share. */
export interface Context extends EngineOptions {
  tape: Tape;
  values: Values;
  emit: Emit;
  note(note: Note, segment?: string): void;
  /** Called where a shard may start: before the current segment, with all that it closes already closed. */
  boundary: (() => void) | undefined;
}
