import { Holds, Stop } from './cells.js';

export const BLANK = 0x20;
export const LF = 0x0a;
export const CR = 0x0d;

/** An interchange's delimiters as sent, one character per byte. An empty one is missing or unusable. */
export interface Delimiters {
  element: string;
  component: string;
  repetition: string;
  segment: string;
}

export const USUAL_DELIMITERS: Delimiters = { element: '*', component: ':', repetition: '^', segment: '~' };

/** All that a reader needs to start at any segment of an interchange. */
export interface Dialect {
  delimiters: Delimiters;
  /** Blanks added at the start and at the end of each wrapped line. */
  indent: number;
  fill: number;
  /** The length of a wrapped line, where a line end is also the terminator. Otherwise 0. */
  wrapWidth: number;
}

export function isLineEnd(text: string): boolean {
  return text === '\n' || text === '\r';
}

/** The single bytes that stand for the delimiters on the tape, and the class of every byte. */
export class Alphabet {
  readonly element: number;
  readonly segment: number;
  /** -1 if the interchange has none. */
  readonly component: number;
  readonly repetition: number;
  /** Delimiters that are not one ASCII byte, and the control characters that replace them. */
  readonly substitutes: [sent: string, byte: number][] = [];
  /** For bytes as they arrive: line breaks and bytes above ASCII are irregular. */
  readonly raw = new Uint8Array(256);
  /** For bytes that have been repaired. */
  readonly repaired: Uint8Array;

  constructor(readonly delimiters: Delimiters) {
    const spare = [0x1c, 0x1d, 0x1e, 0x1f].filter((byte) =>
      Object.values(delimiters).every((sent) => sent !== String.fromCharCode(byte)),
    );
    const byteOf = (sent: string) => {
      if (sent === '') return -1;
      if (sent.length === 1 && sent.charCodeAt(0) < 128) return sent.charCodeAt(0);
      const byte = spare.pop()!;
      this.substitutes.push([sent, byte]);
      return byte;
    };
    this.element = byteOf(delimiters.element);
    this.segment = byteOf(delimiters.segment);
    this.component = byteOf(delimiters.component);
    this.repetition = byteOf(delimiters.repetition);

    const classes = this.raw.fill(Holds.Control).fill(0, BLANK, 0x7f);
    classes[CR] = classes[LF] = isLineEnd(delimiters.segment) ? Stop.Segment : Stop.Irregular;
    if (this.component >= 0) classes[this.component] = Holds.Component;
    if (this.repetition >= 0) classes[this.repetition] = Holds.Repetition;
    classes[this.element] = Stop.Element;
    classes[this.segment] = Stop.Segment;
    this.repaired = classes.slice().fill(Holds.NonAscii, 128);
    classes.fill(Stop.Irregular, 128);
    for (const [, byte] of this.substitutes) classes[byte] = Stop.Irregular;
  }
}
