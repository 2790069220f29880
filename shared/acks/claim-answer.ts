/** Writes the 277CA: one transaction set for each accepted set of claims, with the fate of every claim in it. */
import type { Profile } from '../profile/profile.js';
import type { Cursor } from '../validation/cursor.js';
import { type Detail, isError } from '../validation/finding.js';
import type { Totals } from '../validation/ledger.js';
import { type ClaimOutcome, type Fields, fieldsOf, isCorrection, type Outcome } from '../validation/outcome.js';
import { isDate } from '../x12/dates.js';
import { centsOf, x12Amount } from '../x12/decimal.js';
import type { Element, Writer } from '../x12/writer.js';
import { groupHeadingOf, hasClaimsToAnswer, isTest, type Particulars } from './answers.js';
import { SoundClaims } from './sound-claims.js';

/** The codes that the 277CA's guide allows where a claim's own are repeated. */
export interface AllowedCodes {
  entities: readonly string[];
  procedureQualifiers: readonly string[];
}

const VERSION = '005010X214';
const RECEIVED = ['A1', '19', 'PR'];
export const UNSPECIFIC = 'A7:684';
/** The guide requires a claim's service date even where the claim has no valid one. X12 suggests this stand-in. */
const NO_DATE = '19000101';
const MOST_STATUSES = 10;

export class ClaimAnswer {
  private isAnswering = false;
  private levels = 0;
  private providerLevel = 0;
  private sound: SoundClaims | undefined;
  private readonly statuses = new Map<string, Element>();

  constructor(
    private readonly out: Writer,
    private readonly at: Cursor,
    private readonly particulars: Particulars,
    private readonly allowed: AllowedCodes,
    private readonly settings: Profile['acknowledgments'],
  ) {}

  take(outcome: Outcome): void {
    if (outcome.kind === 'set') this.isAnswering = this.at.isSetAccepted && hasClaimsToAnswer(this.at.set);
    else if (!this.isAnswering) return;
    else if (outcome.kind === 'submission') this.submission(outcome.fields);
    else if (outcome.kind === 'provider') this.provider(outcome.fields, this.at.provider);
    else if (outcome.kind === 'claim') this.claim(outcome);
    else if (outcome.kind === 'end') {
      this.out.endSet();
      this.isAnswering = false;
    }
  }

  private submission(fields: Fields): void {
    const { out, particulars } = this;
    const { date, time } = particulars.stamp;
    const { totals } = this.at.set;
    out.startSet(groupHeadingOf(this.at.group, 'HN', VERSION), '277', VERSION);
    out.segment('BHT', '0085', '08', out.reference, date, time, 'TH');
    out.segment('HL', 1, undefined, '20', '1');
    this.name('PR', '2', fields.receiverName, undefined, 'PI', fields.receiverId);
    out.segment('TRN', '1', out.reference);
    out.segment('DTP', '050', 'D8', particulars.receivedOn);
    out.segment('DTP', '009', 'D8', date);
    out.segment('HL', 2, 1, '21', '1');
    this.name('41', fields.submitterType, fields.submitterName, fields.submitterFirstName, '46', fields.submitterId);
    out.segment('TRN', '2', out.fitOr(fields.reference, 1, 50));
    out.segment('STC', RECEIVED, date, 'WQ', x12Amount(totals.acceptedCents + totals.rejectedCents));
    this.totals(totals, '90', 'AA');
    this.levels = 2;
    this.sound = new SoundClaims(out, date, (isCorrected) => this.acceptance(isCorrected));
  }

  private provider(fields: Fields, totals: Totals): void {
    const { out } = this;
    if (totals.accepted + totals.rejected === 0) return;
    this.providerLevel = ++this.levels;
    out.segment('HL', this.levels, 2, '19', '1');
    const hasNpi = fields.npi !== undefined && (fields.idQualifier ?? 'XX') === 'XX';
    this.name(
      '85',
      fields.type,
      fields.name,
      fields.firstName,
      hasNpi ? 'XX' : 'FI',
      hasNpi ? fields.npi : (fields.taxId ?? fields.npi),
    );
    out.segment('TRN', '1', '0');
    out.segment('STC', RECEIVED, undefined, 'WQ', x12Amount(totals.acceptedCents + totals.rejectedCents));
    if (this.settings.providerTaxId) this.reference('TJ', fields.taxId);
    this.totals(totals, 'QA', 'QC');
  }

  private claim(claim: ClaimOutcome): void {
    const { packed, findings } = claim;
    this.levels++;
    if (
      packed === undefined ||
      findings ||
      !this.sound?.write(packed, this.levels, this.providerLevel, this.claimNumber)
    )
      this.anyClaim(claim, fieldsOf(claim));
  }

  private get claimNumber(): string {
    return this.particulars.claimNumber(this.at.claim, isTest(this.at.interchange));
  }

  private acceptance(isCorrected: boolean): Element {
    return this.status(isCorrected ? this.settings.acceptedCorrection : this.settings.accepted);
  }

  private anyClaim(claim: ClaimOutcome, fields: Fields): void {
    const { out, particulars } = this;
    const { date } = particulars.stamp;
    const charge = x12Amount(centsOf(fields.charge) ?? 0);
    const errors = [...(claim.findings?.filter(isError) ?? []), ...(claim.inherited ?? [])];
    out.segment('HL', this.levels, this.providerLevel, 'PT');
    this.name('QC', '1', fields.lastName, fields.firstName, 'MI', fields.memberId);
    out.segment('TRN', '2', out.fitOr(fields.patientControlNumber, 1, 50));
    if (errors.length === 0) {
      out.segment('STC', this.acceptance(isCorrection(fields)), date, 'WQ', charge);
      out.segment('REF', '1K', this.claimNumber);
    } else {
      for (const error of errors.slice(0, MOST_STATUSES))
        this.rejection(error, date, charge, this.sentence(error.message));
    }
    this.reference('D9', fields.clearinghouseNumber);
    this.reference('BLT', fields.billType && fields.billType + (fields.frequency ?? ''));
    this.serviceDate(fields.from === undefined ? { from: NO_DATE } : fields);
    for (const { line, fields: lineFields } of claim.lines ?? []) {
      this.line(
        line,
        lineFields,
        errors.filter((error) => error.line === line),
      );
    }
  }

  private line(number: number, fields: Fields, errors: Detail[]): void {
    const { out } = this;
    const code = out.fit(fields.procedure, 48);
    const revenueCode = out.fit(fields.revenueCode, 48);
    const qualifier = this.allowed.procedureQualifiers.find((one) => one === fields.qualifier) ?? 'HC';
    const modifiers = [fields.modifier1, fields.modifier2, fields.modifier3, fields.modifier4].map((one) =>
      out.fit(one, 3),
    );
    const procedure =
      code || !revenueCode
        ? [qualifier, code || 'UNKNOWN', ...modifiers.filter(({ length }) => length === 2)]
        : ['NU', revenueCode];
    const units = /^(?=.*\d)\d{0,10}(\.\d{0,5})?$/.test(fields.units ?? '') ? fields.units : undefined;
    out.segment('SVC', procedure, x12Amount(centsOf(fields.charge) ?? 0), '', code && revenueCode, '', '', units);
    for (const error of errors.slice(0, MOST_STATUSES)) this.rejection(error);
    this.reference('FJ', out.fit(fields.controlNumber, 50) || String(number));
    this.serviceDate(fields);
  }

  private rejection({ status = [UNSPECIFIC] }: Detail, date?: string, charge?: string, sentence?: string): void {
    const [first, second, third] = status.map((code) => this.status(code));
    this.out.segment('STC', first, date, 'U', charge, '', '', '', '', '', second, third, sentence);
  }

  private status(code: string): Element {
    let status = this.statuses.get(code);
    if (!status) {
      const [category, number, entity] = code.split(':');
      status = [category, number, this.allowed.entities.find((one) => one === entity)];
      this.statuses.set(code, status);
    }
    return status;
  }

  /** The usual component separator is also punctuation, which is better replaced than blanked. */
  private sentence(message: string): string {
    return this.out.fit(message.replaceAll(': ', ' - '), 264);
  }

  private name(entity: string, type = '2', last?: string, first?: string, qualifier?: string, id?: string): void {
    const { out } = this;
    const given = type === '1' ? out.fit(first, 35) : '';
    out.segment(
      'NM1',
      entity,
      type === '1' ? '1' : '2',
      out.fitOr(last, 1, 60),
      given,
      '',
      '',
      '',
      qualifier,
      out.fitOr(id, 2, 80),
    );
  }

  private totals(totals: Totals, acceptedCode: string, rejectedCode: string): void {
    const { out } = this;
    if (totals.accepted > 0) out.segment('QTY', acceptedCode, totals.accepted);
    if (totals.rejected > 0) out.segment('QTY', rejectedCode, totals.rejected);
    if (totals.accepted > 0) out.segment('AMT', 'YU', x12Amount(totals.acceptedCents));
    if (totals.rejected > 0) out.segment('AMT', 'YY', x12Amount(totals.rejectedCents));
  }

  private reference(qualifier: string, value: string | undefined): void {
    const text = this.out.fit(value, 50);
    if (text) this.out.segment('REF', qualifier, text);
  }

  private serviceDate({ from = '', to = '' }: Fields): void {
    if (from.length !== 8 || !isDate(from)) return;
    if (to.length === 8 && isDate(to) && to > from) this.out.segment('DTP', '472', 'RD8', `${from}-${to}`);
    else this.out.segment('DTP', '472', 'D8', from);
  }
}
