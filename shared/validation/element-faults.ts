/** What is wrong with one value, if anything. */
import { type ElementSpec, type SyntaxNote, Type, type ValueKind } from '../guide/model.js';
import { Holds } from '../x12/cells.js';
import { dayAt, digitsAt, isDateAt, isDay, isTimeAt } from '../x12/dates.js';
import { BYTES } from '../x12/deck.js';

export type Fault =
  | 'not-used'
  | 'components'
  | 'repeat'
  | 'character'
  | 'number'
  | 'short'
  | 'long'
  | 'decimals'
  | 'code'
  | 'date'
  | 'time'
  | 'range-order'
  | 'accent';

const UNUSUAL = Holds.Component | Holds.Repetition | Holds.Control | Holds.NonAscii;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;

/** For any type but a composite. A period's format is judged by `periodFault`. */
export function faultOf(spec: ElementSpec, from: number, to: number, holds: number): Fault | undefined {
  if ((holds & UNUSUAL) !== 0) return unusualFault(spec, from, to, holds);
  const length = to - from;
  switch (spec.type) {
    case Type.Text:
    case Type.Code:
    case Type.Period:
      if (spec.codes !== undefined) return spec.codes.hasAt(BYTES, from, to) ? undefined : codeFault(spec, length);
      return lengthFault(spec, length);
    case Type.Integer:
    case Type.Decimal:
    case Type.Amount:
      return numberFault(spec, from, to) ?? (spec.codes?.hasAt(BYTES, from, to) === false ? 'code' : undefined);
    case Type.Date:
      return isDateAt(BYTES, from, to) && lengthFault(spec, length) === undefined ? undefined : 'date';
    case Type.Time:
      return isTimeAt(BYTES, from, to) && lengthFault(spec, length) === undefined ? undefined : 'time';
    default:
      return 'not-used';
  }
}

function lengthFault(spec: ElementSpec, length: number): Fault | undefined {
  return length > spec.maxLength ? 'long' : length < spec.minLength ? 'short' : undefined;
}

function codeFault(spec: ElementSpec, length: number): Fault {
  return lengthFault(spec, length) ?? 'code';
}

/** The sign and the point do not count toward a number's length. */
function numberFault(spec: ElementSpec, from: number, to: number): Fault | undefined {
  let digits = 0;
  let point = -1;
  let decimals = 0;
  for (let i = BYTES[from] === MINUS ? from + 1 : from; i < to; i++) {
    const byte = BYTES[i]!;
    if (byte === POINT && point < 0 && spec.type !== Type.Integer) point = i;
    else if (byte < ZERO || byte > NINE) return 'number';
    else {
      digits++;
      if (point >= 0 && byte !== ZERO) decimals = i - point;
    }
  }
  if (digits === 0) return 'number';
  return spec.type === Type.Amount && decimals > 2 ? 'decimals' : lengthFault(spec, digits);
}

function unusualFault(spec: ElementSpec, from: number, to: number, holds: number): Fault {
  if (spec.type === Type.Unused) return 'not-used';
  if (holds & Holds.Repetition) return 'repeat';
  if (holds & Holds.Component) return 'components';
  const text = BYTES.toString('utf8', from, to);
  if (spec.type !== Type.Text || spec.codes || /[\p{Cc}\ufffd]/u.test(text)) return 'character';
  return lengthFault(spec, [...text.normalize()].length) ?? 'accent';
}

/** `format` is the value of the element before it. A format that HIPAA does not use is not judged. */
export function periodFault(format: string, from: number, to: number): Fault | undefined {
  const length = to - from;
  switch (format) {
    case 'D8':
      return length === 8 && dayAt(BYTES, from) > 0 ? undefined : 'date';
    case 'RD8': {
      const [first, last] = [digitsAt(BYTES, from, from + 8), digitsAt(BYTES, from + 9, to)];
      if (length !== 17 || BYTES[from + 8] !== MINUS || !isDay(first) || !isDay(last)) return 'date';
      return first <= last ? undefined : 'range-order';
    }
    case 'DT':
      return length === 12 && isDateAt(BYTES, from, from + 8) && isTimeAt(BYTES, from + 8, to) ? undefined : 'date';
    case 'TM':
      return length === 4 && isTimeAt(BYTES, from, to) ? undefined : 'time';
    case 'D6':
      return length === 6 && isDateAt(BYTES, from, to) ? undefined : 'date';
    default:
      return undefined;
  }
}

export function hasShape(kind: ValueKind, from: number, to: number): boolean {
  return kind.pattern.matchesAt(BYTES, from, to) && (kind.checkDigit === undefined || hasNpiCheckDigit(BYTES, from));
}

/** Luhn's check over the ten digits. The issuer's prefix 80840 adds 24. */
export function hasNpiCheckDigit(bytes: Buffer, from: number): boolean {
  let sum = 24;
  for (let i = 0; i < 10; i += 2) {
    const doubled = 2 * (bytes[from + i]! - ZERO);
    sum += (doubled > 9 ? doubled - 9 : doubled) + bytes[from + i + 1]! - ZERO;
  }
  return sum % 10 === 0;
}

/** `sent` is the mask of the note's members that are present. */
export function obeys({ kind, members, mask }: SyntaxNote, sent: number): boolean {
  if (sent === 0) return kind !== 'R';
  if (kind === 'P') return sent === mask;
  if (kind === 'E') return (sent & (sent - 1)) === 0;
  const first = 1 << members[0]!;
  return kind === 'R' || (sent & first) === 0 || (kind === 'C' ? sent === mask : sent !== first);
}
