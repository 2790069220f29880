/** The characters that a profile allows in values. */
import type { Profile } from '../profile/profile.js';
import type { Tape } from '../x12/tape.js';

const BASIC = `ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 !"&'()*+,-./:;?=`;
const LOWER_CASE = 'abcdefghijklmnopqrstuvwxyz';
const EXTENDED = `${BASIC}${LOWER_CASE}%@[]_{}\\|<>~#$^\``;

export class CharacterSet {
  readonly allowed = new Uint8Array(256);

  constructor({ set, lowerCase, also }: Profile['characters']) {
    const characters = (set === 'basic' ? BASIC : EXTENDED) + (lowerCase ? LOWER_CASE : '') + also;
    for (const byte of Buffer.from(characters)) this.allowed[byte] = 1;
  }

  /** The first character that is not allowed. Delimiters inside a value have a finding of their own. */
  strangerIn(tape: Tape, from: number, to: number): string | undefined {
    let at = from;
    while (at < to && this.allowed[tape.bytes[at]!] === 1) at++;
    if (at === to) return undefined;
    const { component, repetition } = tape.alphabet;
    const isStranger = (one: string) => {
      const code = one.charCodeAt(0);
      return this.allowed[code] !== 1 && code !== component && code !== repetition;
    };
    return [...tape.text(from, to)].find(isStranger);
  }
}
