/** The verdicts and totals of a file. A first pass over its outcomes makes them; acknowledgments use them in a second. */
import { ListUse } from '../codes/not-applied.js';
import type { Library } from '../guide/library.js';
import { centsOf } from '../x12/decimal.js';
import type { Delimiters } from '../x12/dialect.js';
import { type Detail, isError, isSyntaxError, isToldIn999 } from './finding.js';
import { type ClaimOutcome, chargeOf, type FindingsOutcome, isRejected, type Level, type Outcome } from './outcome.js';

export type Verdict = 'accepted' | 'partial' | 'rejected';

export interface ClaimCounts {
  accepted: number;
  rejected: number;
}

export interface Totals extends ClaimCounts {
  acceptedCents: bigint;
  rejectedCents: bigint;
}

interface Envelope {
  values: string[];
  /** For a fault of its own, whatever becomes of the envelopes around it. */
  isRejected: boolean;
  /** For TA105, AK905 or IK502. */
  codes: string[];
}

export interface SetRecord extends Envelope {
  guide: string | undefined;
  hasSyntaxErrors: boolean;
  totals: Totals;
  providers: Totals[];
}

export interface GroupRecord extends Envelope {
  declared: string | undefined;
  /** Acknowledgments are never acknowledged. */
  isAcknowledgment: boolean;
  sets: SetRecord[];
}

export interface InterchangeRecord extends Envelope {
  delimiters: Delimiters;
  hasTa1: boolean;
  groups: GroupRecord[];
}

/** What an envelope has taken so far, which is lost if it is rejected. */
interface Pending {
  claims: number;
  otherSets: number;
}

const LEVEL_OF: Partial<Record<string, Level>> = { TA1: 'interchange', AK9: 'group', IK5: 'set' };
const noTotals = (): Totals => ({ accepted: 0, rejected: 0, acceptedCents: 0n, rejectedCents: 0n });

/** By GS01: a group of 997s, 999s or 824s. */
export const answersUs = (type: string | undefined): boolean => type === 'FA' || type === 'AG';

export class Ledger {
  readonly interchanges: InterchangeRecord[] = [];
  readonly listUse = new ListUse();
  refusal: Detail | undefined;
  /** Of no interchange, such as an archive's member that is not X12. */
  hasFileErrors = false;
  private open: { interchange?: InterchangeRecord; group?: GroupRecord; set?: SetRecord } = {};
  private readonly pending: Pending[] = [{ claims: 0, otherSets: 0 }];
  private seenSets = 0;
  private seenClaims = 0;
  private hasClaimSets = false;
  private hasErrors = false;

  /** Without `keepsSets` it gives the verdict only, in memory that does not grow with the file. */
  constructor(
    readonly library: Library,
    private readonly keepsSets = true,
  ) {}

  get verdict(): Verdict {
    const { claims, otherSets } = this.pending[0]!;
    if (this.refusal) return 'rejected';
    if (!this.hasErrors && !this.hasFileErrors) return 'accepted';
    return claims + otherSets > 0 ? 'partial' : 'rejected';
  }

  /** Undefined for a file that holds no claim transaction. */
  get claims(): ClaimCounts | undefined {
    const accepted = this.pending[0]!.claims;
    return this.hasClaimSets && !this.refusal ? { accepted, rejected: this.seenClaims - accepted } : undefined;
  }

  /** Accepted or not. */
  get claimCount(): number {
    return this.seenClaims;
  }

  get hasSeveralSets(): boolean {
    return this.seenSets > 1;
  }

  take(outcome: Outcome): void {
    if (this.refusal) return;
    if (outcome.kind === 'claim') this.claim(outcome);
    else if (outcome.kind === 'findings') this.findings(outcome);
    else if (outcome.kind === 'provider') this.open.set!.providers.push(noTotals());
    else if (outcome.kind === 'end') this.end(outcome.level, outcome.declared);
    else if (outcome.kind === 'ta1') this.open.interchange!.hasTa1 = true;
    else if (outcome.kind === 'note') this.hasFileErrors ||= isError(outcome.finding);
    else if (outcome.kind === 'refusal') {
      this.refusal = outcome.finding;
      this.interchanges.length = 0;
    } else if ('values' in outcome) this.start(outcome);
  }

  private start(outcome: Extract<Outcome, { values: string[] }>): void {
    const { open } = this;
    const { values } = outcome;
    const envelope = { values, isRejected: false, codes: [] };
    this.pending.push({ claims: 0, otherSets: 0 });
    if (outcome.kind === 'interchange') {
      open.interchange = { ...envelope, delimiters: outcome.delimiters, hasTa1: false, groups: [] };
      this.interchanges.push(open.interchange);
    } else if (outcome.kind === 'group') {
      const isAcknowledgment = answersUs(values[1]) || (values[1] === 'HN' && values[8]?.includes('X214') === true);
      open.group = { ...envelope, declared: undefined, isAcknowledgment, sets: [] };
      if (this.keepsSets) open.interchange!.groups.push(open.group);
    } else {
      open.set = { ...envelope, guide: outcome.guide, hasSyntaxErrors: false, totals: noTotals(), providers: [] };
      this.seenSets++;
      if (this.keepsSets) open.group!.sets.push(open.set);
      if (outcome.guide && this.library.guide(outcome.guide).claims) this.hasClaimSets = true;
      else this.pending.at(-1)!.otherSets++;
    }
  }

  private end(level: Level, declared: string | undefined): void {
    const inner = this.pending.pop()!;
    const outer = this.pending.at(-1)!;
    if (!this.open[level]!.isRejected) {
      outer.claims += inner.claims;
      outer.otherSets += inner.otherSets;
    }
    if (level === 'group') this.open.group!.declared = declared;
    this.open[level] = undefined;
  }

  private claim(claim: ClaimOutcome): void {
    const set = this.open.set!;
    const rejected = isRejected(claim);
    this.seenClaims++;
    this.listUse.take(set.guide, claim.gaps);
    if (rejected) {
      this.hasErrors = true;
      set.hasSyntaxErrors ||= claim.findings?.some(isToldIn999) === true;
    } else this.pending[this.pending.length - 1]!.claims++;
    if (!this.keepsSets) return;

    const cents = BigInt(centsOf(chargeOf(claim)) ?? 0);
    count(set.totals, rejected, cents);
    const provider = set.providers.at(-1);
    if (provider) count(provider, rejected, cents);
  }

  private findings({ findings, rejects }: FindingsOutcome): void {
    const { open } = this;
    for (const finding of findings.filter(isError)) {
      this.hasErrors = true;
      const [segment = '', code = ''] = finding.sends?.split(' ') ?? [];
      const level = LEVEL_OF[segment];
      const envelope = (level && open[level]) ?? open.set ?? open.group ?? open.interchange!;
      envelope.isRejected ||= rejects === true;
      if (level && !envelope.codes.includes(code)) envelope.codes.push(code);
      if (!level && open.set && (rejects || isSyntaxError(finding))) open.set.hasSyntaxErrors = true;
    }
  }
}

function count(totals: Totals, isRejected: boolean, cents: bigint): void {
  if (isRejected) {
    totals.rejected++;
    totals.rejectedCents += cents;
  } else {
    totals.accepted++;
    totals.acceptedCents += cents;
  }
}
