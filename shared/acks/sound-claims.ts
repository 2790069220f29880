/**
 * Writes a 277CA's segments for a sound claim straight from its packed values, several times quicker than `ClaimAnswer`,
 * and to the same bytes. It leaves to that any claim with a value that would have to be changed.
 */
import { REPEATED_FIELDS } from '../validation/outcome.js';
import { dayAt } from '../x12/dates.js';
import { gap, SLACK, type Stencil, viewOf } from '../x12/stencil.js';
import type { Element, Writer } from '../x12/writer.js';

const gapOf = (field: string) => REPEATED_FIELDS.indexOf(field);
const REFERENCE = gapOf('patientControlNumber');
const CHARGE = gapOf('charge');
const LAST_NAME = gapOf('lastName');
const FIRST_NAME = gapOf('firstName');
const MEMBER = gapOf('memberId');
const CLEARINGHOUSE = gapOf('clearinghouseNumber');
const FREQUENCY = gapOf('frequency');
const BILL_TYPE = gapOf('billType');
const FROM = gapOf('from');
const TO = gapOf('to');
const FIELDS = REPEATED_FIELDS.length;
const [LEVEL, PARENT, NUMBER] = [FIELDS, FIELDS + 1, FIELDS + 2];

const LENGTHS: Partial<Record<string, [least: number, most: number]>> = {
  patientControlNumber: [1, 50],
  charge: [1, 12],
  lastName: [1, 60],
  firstName: [0, 35],
  memberId: [2, 80],
  clearinghouseNumber: [0, 50],
  from: [8, 8],
};
const LEAST = Int32Array.from(REPEATED_FIELDS, (field) => LENGTHS[field]?.[0] ?? 0);
const MOST = Int32Array.from(REPEATED_FIELDS, (field) => LENGTHS[field]?.[1] ?? 8);

const ROOM = 512;
const ZERO = 0x30;
const POINT = 0x2e;

/** What sets one stencil apart from another. */
enum Has {
  Clearinghouse = 1,
  BillType = 2,
  Range = 4,
  Correction = 8,
}

/** For one transaction set, as stencils hold its delimiters. */
export class SoundClaims {
  private readonly stencils: (Stencil | undefined)[] = [];
  private readonly bytes = Buffer.allocUnsafe(ROOM + SLACK);
  private readonly view = viewOf(this.bytes);
  /** Where each value starts and ends in the bytes. */
  private readonly bounds = new Int32Array(2 * (NUMBER + 1));

  constructor(
    private readonly out: Writer,
    private readonly date: string,
    private readonly statusOf: (isCorrection: boolean) => Element,
  ) {}

  /** False if it wrote nothing. */
  write(packed: string, level: number, parent: number, claimNumber: string): boolean {
    const { out, bytes, bounds } = this;
    const levelText = String(level);
    const parentText = String(parent);
    const size = bytes.write(packed + levelText + parentText + claimNumber, 'latin1');
    if (size > ROOM) return false;
    for (let field = 0, at = 0; field < FIELDS; field++) {
      const length = bytes[at++]!;
      if (length < LEAST[field]! || length > MOST[field]! || !out.areFit(bytes, at, at + length)) return false;
      at = this.place(field, at, length);
    }
    const end = this.place(PARENT, this.place(LEVEL, packed.length, levelText.length), parentText.length);
    this.place(NUMBER, end, claimNumber.length);

    const from = this.dayOf(FROM);
    if (from === 0 || !this.trimCharge()) return false;
    const frequency = this.lengthOf(FREQUENCY) === 1 ? bytes[bounds[2 * FREQUENCY]!]! - ZERO : 0;
    const has =
      (this.lengthOf(CLEARINGHOUSE) > 0 ? Has.Clearinghouse : 0) |
      (this.lengthOf(BILL_TYPE) > 0 ? Has.BillType : 0) |
      (this.dayOf(TO) > from ? Has.Range : 0) |
      (frequency === 7 || frequency === 8 ? Has.Correction : 0);
    this.stencils[has] ??= out.stencil(() => this.draw(has));
    out.fill(this.stencils[has], this.view, bounds);
    return true;
  }

  private draw(has: number): void {
    const { out } = this;
    out.segment('HL', gap(LEVEL), gap(PARENT), 'PT');
    out.segment('NM1', 'QC', '1', gap(LAST_NAME), gap(FIRST_NAME), '', '', '', 'MI', gap(MEMBER));
    out.segment('TRN', '2', gap(REFERENCE));
    out.segment('STC', this.statusOf((has & Has.Correction) !== 0), this.date, 'WQ', gap(CHARGE));
    out.segment('REF', '1K', gap(NUMBER));
    if (has & Has.Clearinghouse) out.segment('REF', 'D9', gap(CLEARINGHOUSE));
    if (has & Has.BillType) out.segment('REF', 'BLT', gap(BILL_TYPE) + gap(FREQUENCY));
    if (has & Has.Range) out.segment('DTP', '472', 'RD8', `${gap(FROM)}-${gap(TO)}`);
    else out.segment('DTP', '472', 'D8', gap(FROM));
  }

  /** Drops the zeros after its point. False unless it is a plain amount of at least 1. */
  private trimCharge(): boolean {
    const { bytes, bounds } = this;
    const from = bounds[2 * CHARGE]!;
    let to = bounds[2 * CHARGE + 1]!;
    let point = to;
    for (let at = from; at < to; at++) {
      const code = bytes[at]!;
      if (code === POINT && point === to) point = at;
      else if (code < ZERO || code > ZERO + 9) return false;
    }
    if (bytes[from]! <= ZERO || point - from > 9 || to - point > 3) return false;
    while (to > point && bytes[to - 1]! <= ZERO) to--;
    bounds[2 * CHARGE + 1] = to;
    return true;
  }

  private lengthOf(field: number): number {
    return this.bounds[2 * field + 1]! - this.bounds[2 * field]!;
  }

  /** 0 unless it is one. */
  private dayOf(field: number): number {
    return this.lengthOf(field) === 8 ? dayAt(this.bytes, this.bounds[2 * field]!) : 0;
  }

  /** Gives where it ends. */
  private place(value: number, at: number, length: number): number {
    this.bounds[2 * value] = at;
    this.bounds[2 * value + 1] = at + length;
    return at + length;
  }
}
