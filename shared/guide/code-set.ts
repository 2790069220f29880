/** A list of codes that can be asked about bytes without making a string of them. */
export class CodeSet {
  constructor(readonly codes: readonly string[]) {}

  hasAt(bytes: Uint8Array, start: number, end: number): boolean {
    for (const code of this.codes) {
      if (code.length !== end - start) continue;
      let at = start;
      while (at < end && bytes[at] === code.charCodeAt(at - start)) at++;
      if (at === end) return true;
    }
    return false;
  }
}
