/** Turns outcomes into the findings that people and programs are shown, each with its claim and envelopes. */
import type { Library } from '../guide/library.js';
import { type Detail, type Finding, findingOf, isError, plural } from '../validation/finding.js';
import { type ClaimOutcome, fieldsOf, type Level, type Outcome } from '../validation/outcome.js';

/** A finding, and where in the file its transaction set is. */
export interface FileFinding extends Finding {
  /** The path inside the archive. */
  member?: string;
  /** The control numbers ISA13, GS06 and ST02. */
  interchange?: string;
  group?: string;
  set?: string;
}

export interface Shown extends Detail, FileFinding {
  patient?: string;
  /** The envelope that this finding rejects as a whole. */
  rejects?: Level;
}

const NUMBER_AT = { interchange: 13, group: 6, set: 2 };
const LEVEL_OF: Partial<Record<string, Level>> = { TA1: 'interchange', AK9: 'group' };

export class FindingsView {
  private where: Pick<FileFinding, 'member' | Level> = {};
  /** Errors of a level. Each is shown with the claims that it rejects, and by itself only if there is none. */
  private waiting: Shown[] = [];

  constructor(private readonly library: Library) {}

  take(outcome: Outcome): Shown[] {
    if (outcome.kind === 'claim') return this.claim(outcome);
    if (outcome.kind === 'note' || outcome.kind === 'refusal')
      return [{ ...outcome.finding, member: this.where.member }];
    if (outcome.kind === 'findings') {
      const findings = [...outcome.findings, ...this.capped(outcome.omitted)].map((finding) => ({
        ...finding,
        ...this.where,
      }));
      if (outcome.rejects)
        return findings.map((finding) => ({
          ...finding,
          rejects: isError(finding) ? this.levelOf(finding) : undefined,
        }));
      this.waiting.push(...findings.filter(isError));
      return findings.filter((finding) => !isError(finding));
    }
    if (outcome.kind === 'member') this.where = { member: outcome.name };
    if ('values' in outcome) this.where[outcome.kind] = outcome.values[NUMBER_AT[outcome.kind]] ?? '';
    if (outcome.kind !== 'end') return [];
    this.where[outcome.level] = undefined;
    return this.waiting.splice(0);
  }

  private claim(outcome: ClaimOutcome): Shown[] {
    const { findings = [], inherited = [], omitted } = outcome;
    if (findings.length + inherited.length + this.waiting.length === 0) return [];
    const isSame = (a: Detail, b: Detail) => a.position === b.position && a.rule === b.rule && a.message === b.message;
    const others = this.waiting.splice(0).filter((finding) => !inherited.some((one) => isSame(one, finding)));
    const fields = fieldsOf(outcome);
    const patient = [fields.firstName, fields.lastName].filter(Boolean).join(' ') || undefined;
    const about = Object.assign({}, this.where, { claim: fields.patientControlNumber, patient });
    return [
      ...others,
      ...[...inherited, ...findings, ...this.capped(omitted)].map((finding) => Object.assign({}, finding, about)),
    ];
  }

  private capped(omitted: number | undefined): Detail[] {
    if (!omitted) return [];
    return [
      findingOf(
        this.library.rule('findings-capped'),
        `${plural(omitted, 'more finding')} left out. Correct those shown, and check the file again.`,
      ),
    ];
  }

  private levelOf({ sends }: Detail): Level {
    const innermost = this.where.set !== undefined ? 'set' : this.where.group !== undefined ? 'group' : 'interchange';
    return LEVEL_OF[sends?.slice(0, 3) ?? ''] ?? innermost;
  }
}

/** The fields that are a contract, in their order. */
export function publicFinding(shown: Shown): FileFinding {
  const { rule, severity, snip, segment, position, loop, element, value, claim, line, message } = shown;
  const { member, interchange, group, set } = shown;
  const all = {
    rule,
    severity,
    snip,
    segment,
    position,
    loop,
    element,
    value,
    claim,
    line,
    message,
    member,
    interchange,
    group,
    set,
  };
  const sent = Object.entries(all).filter(([, field]) => field !== undefined);
  return { rule, severity, snip, ...Object.fromEntries(sent), message };
}
