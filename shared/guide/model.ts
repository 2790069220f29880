/** A guide as the engine uses it: the dictionary and the guide's own narrowing, joined. */
import type { CodeSet } from './code-set.js';
import type { Check, ClaimLayout, CompiledEntry, Dictionary, GuideIdentity, ValueKinds } from './compiled.js';
import type { ElementUse } from './format.js';
import type { Pattern } from './pattern.js';

export enum Type {
  Unused = 0,
  Text = 1,
  Code = 2,
  Integer = 3,
  Decimal = 4,
  /** A decimal that is money: at most two places. */
  Amount = 5,
  Date = 6,
  Time = 7,
  /** A date, range or time in the format that the element before it names. */
  Period = 8,
  Composite = 9,
}

/** Where a value stands in its segment. `component` is 0 for a whole element. */
export interface Place {
  readonly position: number;
  readonly component: number;
}

export type ValueKind = Omit<ValueKinds[string], 'pattern'> & { id: string; pattern: Pattern };

export interface Holding {
  /** Undefined if the element always holds this kind. */
  readonly when: CodeSet | undefined;
  readonly by: Place;
  readonly kind: ValueKind;
}

export interface SyntaxNote {
  readonly kind: string;
  readonly members: readonly number[];
  readonly mask: number;
}

/** The elements of a segment, or the components of a composite. In masks, bit n stands for member n. */
export interface Structure {
  readonly members: readonly ElementSpec[];
  readonly notes: readonly SyntaxNote[];
  readonly requiredMask: number;
}

export interface ElementSpec extends Place {
  /** Such as `CLM05-3`. */
  readonly id: string;
  /** The dictionary's number. */
  readonly reference: string;
  readonly name: string;
  readonly type: Type;
  readonly minLength: number;
  readonly maxLength: number;
  /** Mandatory in the standard, whatever the guide says. */
  readonly mandatory: boolean;
  readonly required: boolean;
  readonly repeat: number;
  readonly least: number;
  readonly codes: CodeSet | undefined;
  readonly standardCodes: readonly string[] | undefined;
  readonly holdings: readonly Holding[] | undefined;
  readonly composite: Structure | undefined;
  readonly status: string | undefined;
  readonly use: ElementUse | undefined;
}

export interface SegmentSpec extends Structure {
  readonly id: string;
  readonly code: number;
  readonly name: string;
  readonly qualifier: CodeSet | undefined;
  readonly qualifierAt: Place;
  readonly status: string | undefined;
}

/** One line of a loop: a segment, or an inner loop. */
export interface Entry {
  readonly index: number;
  /** Entries of one rank may come in any order. */
  readonly rank: number;
  /** The segment itself, or the one that opens the loop. */
  readonly segment: SegmentSpec;
  readonly loop: Loop | undefined;
  readonly required: boolean;
  readonly notUsed: boolean;
  readonly repeat: number;
  readonly least: number;
  readonly use: CompiledEntry;
}

export interface Loop {
  readonly id: string;
  readonly name: string;
  /** Its index in `Guide.loops`. */
  readonly number: number;
  readonly parent: Loop | undefined;
  readonly depth: number;
  readonly entries: Entry[];
  /** The entries that a segment can match, by its code. Never the loop's own opening segment. */
  readonly candidates: (Entry[] | undefined)[];
  /** The entries with a least number: required ones, and those with `least`. */
  readonly expected: Entry[];
  /** The number of entries before the first that is or holds a unit. */
  headLength: number;
  /** A unit is judged and forgotten when it ends: a claim, a level, or another loop that repeats without limit. */
  readonly isUnit: boolean;
  readonly isLevel: boolean;
  readonly isClaim: boolean;
  readonly isLine: boolean;
  readonly entity: string | undefined;
  readonly status: string | undefined;
  readonly use: CompiledEntry;
}

export interface Guide extends GuideIdentity {
  readonly root: Loop;
  readonly loops: readonly Loop[];
  readonly dictionary: Dictionary;
  readonly checks: readonly Check[];
  readonly claims: ClaimLayout | undefined;
}
