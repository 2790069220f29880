/** The engine's output: a flat series of plain records, in file order. Shards store theirs, and are joined end to end. */
import type { Gaps } from '../codes/not-applied.js';
import type { Reading } from '../processing/reading.js';
import type { Delimiters } from '../x12/dialect.js';
import type { Detail } from './finding.js';

/** Values that `schemas/claims.yaml` names, as sent. */
export type Fields = Partial<Record<string, string>>;

/** Those of a claim's fields that its 277CA and its findings repeat. Only a claim that is given as JSON has the others. */
export const REPEATED_FIELDS = Object.keys(unpacked(''));

export type Level = 'interchange' | 'group' | 'set';

export interface ClaimOutcome {
  kind: 'claim';
  findings?: Detail[];
  /** Errors of the provider, subscriber or header above it. */
  inherited?: Detail[];
  /** How many findings a cap left out. */
  omitted?: number;
  fields?: Fields;
  /** In a summary, a sound claim may have this in place of `fields`: each after a character that gives its length. */
  packed?: string;
  /** The lines that have errors, by their number. */
  lines?: { line: number; fields: Fields }[];
  gaps?: Gaps;
  /** The members of its JSON object, without the braces. Only a claim with no errors has them. */
  json?: string;
  /** With `json`: every service line. */
  allLines?: Fields[];
  /** For the profile's post-screening and processing. */
  reading?: Reading;
  /** For finding duplicates: of all that it says but its header, and of its service lines. */
  digests?: { content: string; services?: string };
}

/** Findings outside any claim. `rejects` means the whole of the envelope that is open. */
export interface FindingsOutcome {
  kind: 'findings';
  findings: Detail[];
  omitted?: number;
  rejects?: boolean;
}

export type Outcome =
  /** The file, or one member of its archive. */
  | { kind: 'member'; name?: string }
  /** `values` are the envelope's id and elements. */
  | { kind: 'interchange'; values: string[]; delimiters: Delimiters }
  | { kind: 'group'; values: string[] }
  | { kind: 'set'; values: string[]; guide?: string }
  /** `declared` is the trailer's count. */
  | { kind: 'end'; level: Level; declared?: string }
  | { kind: 'submission' | 'provider'; fields: Fields }
  | ClaimOutcome
  | FindingsOutcome
  /** Each segment of a 270, 276, 997, 999 or 824, where claims would be given as JSON. */
  | { kind: 'segment'; elements: string[]; position: number }
  /** A TA1, which stands in an interchange by itself. */
  | { kind: 'ta1'; elements: string[] }
  /** About the file's form, whatever envelope is open. */
  | { kind: 'note'; finding: Detail }
  /** The file cannot be taken, and all that came before is void. */
  | { kind: 'refusal'; finding: Detail };

/** What separates the parts of a segment outcome's elements, whatever the file used. No valid value holds them. */
export const [COMPONENT, REPETITION] = ['\x01', '\x02'];

export type Emit = (outcome: Outcome) => void;

/** Outcomes in runs, so that waiting for input costs little per outcome. */
export type Outcomes = AsyncIterable<Outcome[]>;

export function isRejected({ findings, inherited }: ClaimOutcome): boolean {
  return inherited !== undefined || (findings?.some(({ severity }) => severity === 'error') ?? false);
}

export const fieldsOf = ({ fields, packed }: ClaimOutcome): Fields => fields ?? unpacked(packed ?? '');

/** Quicker than `fieldsOf`. */
export function chargeOf({ fields, packed }: ClaimOutcome): string | undefined {
  if (packed === undefined) return fields?.charge;
  const at = 2 + packed.charCodeAt(0);
  return packed.slice(at, at + packed.charCodeAt(at - 1));
}

function unpacked(packed: string): Fields {
  let at = 0;
  const next = () => {
    const length = packed.charCodeAt(at);
    at += 1 + length;
    return length > 0 ? packed.slice(at - length, at) : undefined;
  };
  return {
    patientControlNumber: next(),
    charge: next(),
    lastName: next(),
    firstName: next(),
    memberId: next(),
    clearinghouseNumber: next(),
    frequency: next(),
    billType: next(),
    from: next(),
    to: next(),
  };
}

/** A replacement or a void. */
export const isCorrection = ({ frequency }: Fields): boolean => frequency === '7' || frequency === '8';
