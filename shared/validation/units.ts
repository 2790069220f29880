/** Judges each claim, level and other unit once its own segments are read, and tells the outcome. */
import { claimMembers } from '../claims/claim-json.js';
import { digestOf } from '../claims/digest.js';
import { servicesDigest } from '../claims/identity.js';
import { type ClaimCodes, claimCodesOf } from '../codes/claim-codes.js';
import { underModes } from '../codes/shipped-lists.js';
import type { Guide, Loop } from '../guide/model.js';
import { Register } from '../kernel/layout.js';
import { isRead, readerOf } from '../processing/reading.js';
import { type Program, programOf } from '../rules/program.js';
import { FIRSTS, NEXT, ORDINAL } from '../x12/cells.js';
import { QUIET, REGISTERS } from '../x12/deck.js';
import type { Context } from './context.js';
import { type Detail, findingOf, isError, isOfEnvelope, isSyntaxError } from './finding.js';
import type { Frame } from './frame.js';
import type { ClaimOutcome } from './outcome.js';

/** Errors kept for one claim or level. Warnings have half as many places of their own. */
export const FINDINGS_PER_UNIT = 20;
const MOST_INHERITED = 3;
const GUESSES = ['loop-start-missing', 'segment-unexpected'];
const SOUND_CLAIM: ClaimOutcome = { kind: 'claim' };

export class Units {
  private readonly program: Program;
  private readonly codes: ClaimCodes | undefined;
  /** The segments whose loss would lose or misplace claims. */
  private readonly openers: Set<string>;
  private judged: Frame;
  private readonly reportRule: (finding: Detail) => void;

  constructor(
    private readonly context: Context,
    private readonly guide: Guide,
    private readonly frames: Frame[],
  ) {
    this.program = programOf(context.library, guide, context.snip);
    this.codes = claimCodesOf(context, guide);
    this.reportRule = underModes(context, (finding) => this.add(this.judged, finding, false));
    this.openers = new Set(
      guide.loops.filter((loop) => loop.parent && loop.isUnit).map((loop) => loop.entries[0]!.segment.id),
    );
    this.judged = frames[0]!;
  }

  /** A set starts, or is resumed. */
  start(): void {
    QUIET.fill(0);
    REGISTERS[Register.JudgesAtSeal] = Number(this.guide.claims !== undefined);
    this.noteFindings();
  }

  /** Must come before the kernel walks, as it tries units' rules by itself. */
  enter(): void {
    this.program.source.enter(this.context.values);
  }

  add(unit: Frame, finding: Detail, isDropped: boolean): void {
    if (finding.snip > this.context.snip && !(isDropped && this.opensUnit(finding))) return;
    if (
      isOfEnvelope(finding) ||
      (this.guide.claims && isSyntaxError(finding) && this.isBeyondClaims(unit, finding, isDropped))
    ) {
      this.context.emit({ kind: 'findings', findings: [finding], rejects: isError(finding) || undefined });
      return;
    }
    const reach =
      finding.reach ?? this.context.library.profile.claimErrors[isSyntaxError(finding) ? 'syntax' : 'other'];
    finding.reach = isError(finding) && reach !== 'claim' ? reach : undefined;
    REGISTERS[Register.HasFindings] = 1;
    unit.findings ??= [];
    const alike = unit.findings.filter(({ severity }) => severity === finding.severity).length;
    if (alike < (isError(finding) ? FINDINGS_PER_UNIT : FINDINGS_PER_UNIT / 2)) unit.findings.push(finding);
    else if (finding.reach && !unit.findings.some((one) => one.reach === finding.reach)) unit.findings.push(finding);
    else unit.omitted++;
  }

  opensUnit({ segment = '' }: Detail): boolean {
    return this.openers.has(segment);
  }

  /** The unit's own segments have been read, and one inside it begins. */
  seal(unit: Frame): void {
    const { claims } = this.guide;
    if (claims) {
      this.judge(unit);
      // One that rejects the whole set is told once, and not with each claim.
      const own = unit.findings?.filter((finding) => isError(finding) && !finding.reach) ?? [];
      const above = this.inheritedAt(unit.loop);
      unit.inherited = own.length > 0 ? [...own, ...(above ?? [])].slice(0, MOST_INHERITED) : above;
      const kind = !unit.loop.parent ? 'submission' : unit.loop.id === claims.loops.provider ? 'provider' : undefined;
      if (kind && this.wantsFields)
        this.context.emit({ kind, fields: this.program.fields(claims[kind], unit.loop, this.context.values) });
    }
    this.flush(unit);
    this.leaveToKernel(unit.loop);
  }

  close(unit: Frame, isWhole: boolean): void {
    if (isWhole && !(this.guide.claims && unit.isSealed)) this.judge(unit);
    if (unit.loop.isClaim) {
      const gaps = isWhole ? this.codes?.check(unit.loop, this.context.values, this.reportRule) : undefined;
      this.context.emit(gaps ? { ...this.claimOutcome(unit), gaps } : this.claimOutcome(unit));
      if (unit.findings) this.rejectAround(unit.findings);
    } else {
      this.flush(unit);
      this.leaveToKernel(unit.loop);
    }
  }

  /** A unit has ended, whether it was closed or only skimmed. */
  forget(unit: Frame): void {
    unit.clear();
    if (REGISTERS[Register.HasFindings] !== 0) this.noteFindings();
  }

  private noteFindings(): void {
    REGISTERS[Register.HasFindings] = Number(this.frames.some(({ findings, inherited }) => findings ?? inherited));
  }

  /** From now on the kernel passes such a unit by itself, unless there is something to tell of each. */
  private leaveToKernel(loop: Loop): void {
    const { claims } = this.guide;
    const isTold =
      claims && (this.context.claims === 'json' || (this.wantsFields && loop.id === claims.loops.provider));
    if (loop.parent && !isTold) QUIET[loop.number] = this.program.stepsFor(loop);
  }

  private get wantsFields(): boolean {
    return this.context.claims === 'summary' || this.context.claims === 'json';
  }

  /** Whether the error leaves the set as a whole in doubt, so that rejecting some of its claims would not do. */
  private isBeyondClaims(unit: Frame, { segment = '' }: Detail, isDropped: boolean): boolean {
    return !unit.loop.parent || unit.isSealed || segment === 'HL' || (isDropped && this.openers.has(segment));
  }

  private judge(unit: Frame): void {
    this.judged = unit;
    const isSound = !unit.findings?.some((finding) => isError(finding) && finding.snip <= 2);
    // Rules would judge loops that were only guessed at. They still run, for the totals that they keep.
    const isGuessed = !isSound && unit.findings!.some(({ rule }) => GUESSES.includes(rule));
    this.program.run(unit.loop, this.context.values, isSound, isGuessed ? () => {} : this.reportRule);
  }

  private inheritedAt({ parent }: Loop): Detail[] | undefined {
    return parent && this.frames[parent.depth]!.inherited;
  }

  private flush(unit: Frame): void {
    if (!unit.findings) return;
    const findings = this.finished(unit, unit.findings);
    const rejects = findings.some(this.guide.claims ? ({ reach }) => reach : isError);
    this.context.emit({
      kind: 'findings',
      findings,
      omitted: unit.omitted || undefined,
      rejects: rejects || undefined,
    });
    this.rejectAround(findings.filter(({ reach }) => reach === 'interchange'));
    unit.findings = undefined;
    unit.omitted = 0;
  }

  private rejectAround(findings: Detail[]): void {
    if (!findings.some(({ reach }) => reach)) return;
    const isAll = findings.some(({ reach }) => reach === 'interchange');
    const message = `This payer rejects the whole ${isAll ? 'interchange' : 'transaction set'} for such an error.`;
    const finding = findingOf(
      this.context.library.rule('claim-rejects-all'),
      message,
      isAll ? { sends: 'TA1 024' } : {},
    );
    this.context.emit({ kind: 'findings', findings: [finding], rejects: true });
  }

  private finished({ loop }: Frame, findings: Detail[]): Detail[] {
    let businessUnit: Detail['businessUnit'];
    for (let at: Loop | undefined = loop; at && !businessUnit; at = at.parent)
      businessUnit = this.program.businessUnit(at, this.context.values);
    return findings
      .map((finding) => Object.assign({}, finding, { businessUnit }))
      .sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
  }

  private claimOutcome(unit: Frame): ClaimOutcome {
    const inherited = this.inheritedAt(unit.loop);
    const isClean = unit.findings === undefined && inherited === undefined;
    if (isClean && !this.wantsFields) return SOUND_CLAIM;
    const isBrief = isClean && this.context.claims === 'summary';
    const packed = isBrief ? this.program.packedFields(unit.loop, this.context.values) : undefined;
    if (packed !== undefined) return { kind: 'claim', packed };

    const fields = this.program.claimFields(unit.loop, this.context.values, this.context.claims === 'json');
    const outcome: ClaimOutcome = { kind: 'claim', fields };
    if (isBrief) return outcome;
    if (inherited) outcome.inherited = inherited;
    if (unit.findings) outcome.findings = this.finished(unit, unit.findings);
    if (unit.omitted > 0) outcome.omitted = unit.omitted;
    const errors = outcome.findings?.filter(isError) ?? [];
    if (errors.length > 0 && this.wantsFields)
      outcome.lines = this.lines(unit, (line) => errors.some((error) => error.line === line));
    if (this.context.claims !== 'json') return outcome;
    const { profile } = this.context.library;
    const read = isRead(profile, this.guide) ? readerOf(profile, this.guide, unit.loop) : undefined;
    if (errors.length > 0 || inherited) {
      const faults = [...errors, ...(inherited ?? [])].map(({ rule, value }) => [rule, value]);
      return { ...outcome, reading: read?.(this.context.values), digests: { content: digestOf([fields, faults]) } };
    }
    outcome.json = claimMembers(this.context.tape, this.frames.slice(0, unit.loop.depth + 1));
    outcome.allLines = this.lines(unit, () => true).map((line) => line.fields);
    outcome.reading = read?.(this.context.values, outcome.allLines);
    const services = servicesDigest(outcome.allLines);
    outcome.digests = { content: digestOf(outcome.json.slice(this.frames[0]!.json!.length)), services };
    return outcome;
  }

  private lines({ loop, node }: Frame, isWanted: (line: number) => boolean): NonNullable<ClaimOutcome['lines']> {
    const { tape, values } = this.context;
    const entry = loop.entries.find((one) => one.loop?.isLine)!;
    const lines: ClaimOutcome['lines'] = [];
    for (let at = tape.cells[node + FIRSTS + entry.index]!; at > 0; at = tape.cells[at + NEXT]!) {
      const line = tape.cells[at + ORDINAL]!;
      if (!isWanted(line)) continue;
      values.nodes[loop.depth + 1] = at;
      lines.push({ line, fields: this.program.fields(this.guide.claims!.line, entry.loop!, values) });
    }
    return lines;
  }
}
