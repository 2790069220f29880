/** What the gateway holds against a file for whose it is, whom it is for and what it is called. It needs no state. */

import type { Library } from '../guide/library.js';
import { appliesTo } from '../profile/checks.js';
import { inboundName } from '../profile/file-names.js';
import { type Detail, findingOf, quoted } from '../validation/finding.js';
import { answersUs } from '../validation/ledger.js';
import { type Fields, fieldsOf, type Outcome } from '../validation/outcome.js';
import { type Payee, payerAt, type Terms } from './terms.js';

const NONE: Detail[] = [];

const baseName = (fileName: string) => fileName.slice(fileName.lastIndexOf('/') + 1);

/** Post-screening stops claims alone, so it takes the TA1's place only where nothing else may come. */
const isStageScreened = ({ profile: { postScreening, transactions } }: Terms) =>
  postScreening.checks.some(({ certified }) => certified) &&
  transactions.length > 0 &&
  transactions.every((guide) => guide.startsWith('837'));

/** Why the file is not even read. */
export function refusalOf({ partner, status, profile }: Terms, fileName: string, library: Library): Detail | undefined {
  if (status !== 'active') {
    const state = status === 'suspended' ? 'is suspended' : 'belongs to no partner';
    return findingOf(library.rule('partner-inactive'), `The mailbox ${partner.id} ${state}. The file was not read.`);
  }
  if (profile.inboundNames.length === 0 || inboundName(profile, baseName(fileName))) return undefined;
  const examples = profile.inboundNames.map(({ example }) => example).join(', ');
  const message = `This payer takes no file named ${quoted(baseName(fileName))}. It takes names such as ${examples}.`;
  const fix = [...new Set(profile.inboundNames.flatMap((one) => one.fix ?? []))].join(' ');
  return findingOf(library.rule('file-name'), message, fix ? { fix } : {});
}

/** Follows one pass over a file's outcomes. */
export class Enrolment {
  private isa: string[] = [];
  private gs: string[] = [];
  private readonly named: ReturnType<typeof inboundName>;

  constructor(
    private readonly terms: Terms,
    fileName: string,
    private readonly library: Library,
  ) {
    this.named = inboundName(terms.profile, baseName(fileName));
  }

  take(outcome: Outcome): Detail[] {
    if (outcome.kind === 'claim') return this.claim(fieldsOf(outcome));
    if (outcome.kind === 'interchange') return this.interchange(outcome.values);
    if (outcome.kind === 'group') return this.group(outcome.values);
    return outcome.kind === 'set' ? this.set(outcome.guide) : NONE;
  }

  /** Of a claim in the open group. */
  payerOf({ payerId = '' }: Fields): Payee | undefined {
    return payerAt(this.terms.payers, { receiverId: this.isa[8], groupId: this.gs[3], payerId });
  }

  private interchange(values: string[]): Detail[] {
    const { partner, payer, payers, stage } = this.terms;
    this.isa = values;
    // An ISA with elements astray has its own finding.
    if (values.length < 16) return NONE;
    const receiverIds = payers.flatMap((one) => one.receiverIds);
    const findings = [
      ...this.stranger('unknown-sender', values, 6, partner.senderIds, `a sender id of the mailbox ${partner.id}`),
      ...this.stranger('unknown-receiver', values, 8, receiverIds, `a receiver id of ${payer.name}`),
    ];
    const usage = values[15];
    const place = { segment: 'ISA', element: 'ISA15', value: usage };
    const wanted = this.named?.usage;
    if (wanted && usage !== wanted && (usage === 'P' || usage === 'T')) {
      const message = `ISA15 is ${usage}, but the file's name is that of a ${wanted === 'T' ? 'test' : 'production'} file.`;
      findings.push(this.finding('usage-mismatch', message, place));
    } else if (usage === 'P' && stage === 'test' && !isStageScreened(this.terms))
      findings.push(
        this.finding('not-promoted', `ISA15 is P, but the mailbox ${partner.id} may send only tests.`, place),
      );
    return findings;
  }

  private group(values: string[]): Detail[] {
    const { partner, payer, payers } = this.terms;
    this.gs = values;
    const senders = partner.groupIds ?? partner.senderIds;
    const behind = payers.filter(({ receiverIds }) => receiverIds.includes(this.isa[8] ?? ''));
    const isAny = behind.length === 0 || behind.some(({ groupIds }) => !groupIds);
    const receivers = isAny ? 'any' : behind.flatMap(({ groupIds = [] }) => groupIds);
    return [
      ...this.stranger('unknown-group-sender', values, 2, senders, `a sender code of the mailbox ${partner.id}`),
      ...this.stranger('unknown-group-receiver', values, 3, receivers, `a receiver code of ${payer.name}`),
    ];
  }

  private set(guideId: string | undefined): Detail[] {
    const guide = this.library.identities.find(({ id }) => id === guideId);
    if (!guide || answersUs(guide.group)) return NONE;
    const { partner } = this.terms;
    const limits = [
      [partner.transactions, `the mailbox ${partner.id} is enrolled only for`],
      [this.named?.guide, 'a file of this name may hold only'],
    ] as const;
    return limits.flatMap(([names, why]) => {
      if (!names || appliesTo({ guide: names }, guide)) return NONE;
      const message = `The transaction is ${guide.family}, but ${why} ${names.join(', ')}.`;
      return [this.finding('transaction-not-allowed', message, { segment: 'ST' })];
    });
  }

  private claim(fields: Fields): Detail[] {
    // A wrong receiver has been told, and rejects more than this claim.
    const receiver = { receiverId: this.isa[8], groupId: this.gs[3] };
    if (this.payerOf(fields) || !payerAt(this.terms.payers, receiver)) return NONE;
    const ids = this.terms.payers.flatMap((payer) => (payerAt([payer], receiver) && payer.payerIds) ?? []);
    const message = `The payer id is ${quoted(fields.payerId ?? '')}, but this file can hold claims only for ${ids.join(' or ')}.`;
    return [this.finding('unknown-payer', message, { segment: 'NM1', element: 'NM109', value: fields.payerId })];
  }

  private stranger(rule: string, values: string[], index: number, ids: string[] | 'any', what: string): Detail[] {
    const [segment, value] = [values[0], values[index]];
    // An id that is missing has its own finding.
    if (!value || ids === 'any' || ids.includes(value)) return NONE;
    const element = `${segment}0${index}`;
    const message = `${element} is ${quoted(value)}, which is not ${what}. Use ${[...new Set(ids)].join(' or ')}.`;
    return [this.finding(rule, message, { segment, element, value })];
  }

  private finding(id: string, message: string, where: Partial<Detail>): Detail {
    const rule = this.library.rule(id);
    return findingOf(rule, message, { status: rule.status, ...where });
  }
}
