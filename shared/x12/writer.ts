/** Writes interchanges, counting what their trailers declare. Whatever text it is given stays text. */
import { inAscii } from './ascii.js';
import type { Stamp } from './dates.js';
import { BLANK, type Delimiters, USUAL_DELIMITERS } from './dialect.js';
import { SLACK, Stencil, viewOf } from './stencil.js';

/** A value, or the components of a composite. */
export type Element = string | number | undefined | (string | number | undefined)[];

export interface Party {
  qualifier: string;
  id: string;
}

export interface InterchangeHeading {
  delimiters: Delimiters;
  sender: Party;
  receiver: Party;
  stamp: Stamp;
  version: '00307' | '00401' | '00501';
  controlNumber: number;
  /** GS06 of the second group, from which the rest count on. The first has ISA13. Default: the number after that. */
  secondGroup?: number;
  usage: 'P' | 'T';
  /** ISA02, as additional data. */
  identification?: string;
  asksTa1?: boolean;
}

export interface GroupHeading {
  type: string;
  sender: string;
  receiver: string;
  version: string;
}

export const LAST_CONTROL_NUMBER = 999_999_999;

/** The partner's delimiters where each is one ASCII byte that no amount or date needs, and else the usual ones. */
export function answerDelimiters(sent: Delimiters): Delimiters {
  const others = [sent.element, sent.component, sent.segment];
  const repetition = sent.repetition || (['^', '{', '|', '`'].find((mark) => !others.includes(mark)) ?? '');
  const isUsable = (mark: string) => /^[^A-Za-z0-9 .\-\0\x80-\xff]$/.test(mark);
  return [...others, repetition].every(isUsable) ? { ...sent, repetition } : USUAL_DELIMITERS;
}

export class Writer {
  private bytes = Buffer.allocUnsafe(2048);
  private view = viewOf(this.bytes);
  private length = 0;
  private heading!: InterchangeHeading;
  /** Matches any character that a value may not hold. */
  private unsafe = /[^ -~]/g;
  /** For each byte, whether `fit` leaves it as it is. */
  private readonly kept = new Uint8Array(256);
  private marks = { element: 0, component: 0, segment: 0 };
  private group: GroupHeading | undefined;
  private groups = 0;
  private sets = 0;
  private segments = 0;

  constructor(private readonly isUpperCase = false) {}

  /** What has been written since the last call. */
  drain(): Buffer {
    const bytes = Buffer.from(this.bytes.subarray(0, this.length));
    this.length = 0;
    return bytes;
  }

  /** Plain ASCII with no delimiter and no blanks at its ends, cut to `most` characters. */
  fit(value: string | undefined, most: number): string {
    if (!value) return '';
    let text = value;
    if (text.search(this.unsafe) >= 0) text = inAscii(text, ' ').replace(this.unsafe, ' ');
    return (this.isUpperCase ? text.toUpperCase() : text).trim().slice(0, most).trimEnd();
  }

  /** As `fit`, for an element that must have a value of at least `least` characters. */
  fitOr(value: string | undefined, least: number, most: number, fallback = 'UNKNOWN'): string {
    const text = this.fit(value, most);
    return text.length < least ? fallback : text;
  }

  /** Whether `fit` would leave these bytes as they are, length aside. */
  areFit(bytes: Uint8Array, from: number, to: number): boolean {
    const { kept } = this;
    for (let at = from; at < to; at++) if (kept[bytes[at]!] === 0) return false;
    return from === to || (bytes[from] !== BLANK && bytes[to - 1] !== BLANK);
  }

  startInterchange(heading: InterchangeHeading): void {
    const { delimiters, sender, receiver, stamp, version, usage } = heading;
    const escaped = Object.values(delimiters).map((mark) => `\\x${mark.charCodeAt(0).toString(16).padStart(2, '0')}`);
    this.unsafe = new RegExp(`[^ -~]|[${escaped.join('')}]`, 'g');
    this.kept.fill(1, BLANK, 0x7f);
    if (this.isUpperCase) this.kept.fill(0, 0x61, 0x7b);
    for (const mark of Object.values(delimiters)) this.kept[mark.charCodeAt(0)] = 0;
    const { element, component, segment } = delimiters;
    this.marks = { element: element.charCodeAt(0), component: component.charCodeAt(0), segment: segment.charCodeAt(0) };
    this.heading = heading;
    this.groups = 0;
    const party = ({ qualifier, id }: Party) => [qualifier, this.fitOr(id, 1, 15).padEnd(15)];
    const blanks = ' '.repeat(10);
    const identification = this.fit(heading.identification, 10);
    const elements = [
      ...['ISA', identification ? '03' : '00', identification.padEnd(10)],
      ...['00', blanks, ...party(sender), ...party(receiver), stamp.date.slice(2), stamp.time],
      ...[
        version === '00501' ? delimiters.repetition : 'U',
        version,
        this.interchangeNumber,
        heading.asksTa1 ? '1' : '0',
        usage,
        delimiters.component,
      ],
    ];
    this.put(elements.join(delimiters.element) + delimiters.segment);
  }

  /** Starts a group first, unless the open one has this heading. */
  startSet(group: GroupHeading, kind: string, convention?: string): void {
    if (JSON.stringify(group) !== JSON.stringify(this.group)) {
      this.endGroup();
      this.group = group;
      this.groups++;
      this.sets = 0;
      const { date, time } = this.heading.stamp;
      const [sender, receiver] = [this.fitOr(group.sender, 2, 15), this.fitOr(group.receiver, 2, 15)];
      this.segment('GS', group.type, sender, receiver, date, time, this.groupNumber, 'X', group.version);
    }
    this.sets++;
    this.segments = 0;
    this.segment('ST', kind, this.setNumber, convention);
  }

  /** Values that came from a partner must have been through `fit`. */
  segment(id: string, ...elements: Element[]): void {
    const { marks } = this;
    this.put(id);
    // What is written after the last value is taken back, so that no separator is left at the end.
    let end = this.length;
    for (let position = 0; position < elements.length; position++) {
      const element = elements[position];
      this.mark(marks.element);
      if (element === undefined || element === '') continue;
      if (typeof element !== 'object') this.put(typeof element === 'string' ? element : String(element));
      else if (!this.putComponents(element)) continue;
      end = this.length;
    }
    this.length = end;
    this.mark(marks.segment);
    this.segments++;
  }

  /** Takes back the segments that `draw` writes, and gives them. */
  stencil(draw: () => void): Stencil {
    const { length, segments } = this;
    draw();
    const stencil = new Stencil(this.bytes.subarray(length, this.length), this.segments - segments);
    [this.length, this.segments] = [length, segments];
    return stencil;
  }

  /** As `Stencil.fill`. The values must be fit, and none may stand twice. */
  fill(stencil: Stencil, values: DataView, bounds: Int32Array): void {
    const size = stencil.size + values.byteLength + SLACK;
    if (this.length + size > this.bytes.length) this.grow(size);
    this.length = stencil.fill(this.view, this.length, values, bounds);
    this.segments += stencil.segments;
  }

  endSet(): void {
    this.segment('SE', this.segments + 1, this.setNumber);
  }

  endInterchange(): void {
    this.endGroup();
    this.segment('IEA', this.groups, this.interchangeNumber);
  }

  /** Unique to the open set among all that go to this partner. */
  get reference(): string {
    return `${this.interchangeNumber}${this.groups}${this.setNumber}`;
  }

  /** False if all are empty. */
  private putComponents(components: (string | number | undefined)[]): boolean {
    const start = this.length;
    let end = start;
    for (const component of components) {
      if (component !== undefined && component !== '') {
        this.put(String(component));
        end = this.length;
      }
      this.mark(this.marks.component);
    }
    this.length = end;
    return end > start;
  }

  private put(text: string): void {
    const { length } = this;
    const size = text.length;
    if (length + size > this.bytes.length) this.grow(size);
    const { bytes } = this;
    for (let i = 0; i < size; i++) bytes[length + i] = text.charCodeAt(i);
    this.length = length + size;
  }

  private mark(byte: number): void {
    if (this.length === this.bytes.length) this.grow(1);
    this.bytes[this.length++] = byte;
  }

  private grow(size: number): void {
    this.bytes = Buffer.concat([this.bytes], 2 * (this.length + size));
    this.view = viewOf(this.bytes);
  }

  private endGroup(): void {
    if (this.group) this.segment('GE', this.sets, this.groupNumber);
    this.group = undefined;
  }

  private get interchangeNumber(): string {
    return String(this.heading.controlNumber).padStart(9, '0');
  }

  private get groupNumber(): number {
    const { controlNumber, secondGroup = controlNumber + 1 } = this.heading;
    return this.groups === 1 ? controlNumber : ((secondGroup + this.groups - 3) % LAST_CONTROL_NUMBER) + 1;
  }

  private get setNumber(): string {
    return String(this.sets).padStart(4, '0');
  }
}
