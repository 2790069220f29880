/** Segments with gaps for values, for what is written too often to be put together each time. */

const FIRST_GAP = 0x80;
/** Bytes are copied four at a time, so up to three more than are wanted are read and written. */
export const SLACK = 3;

/** Stands for the value with this number. */
export const gap = (value: number): string => String.fromCharCode(FIRST_GAP + value);

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export class Stencil {
  readonly size: number;
  private readonly drawn: DataView;
  /** Where each gap is. */
  private readonly gaps: Int32Array;

  constructor(
    bytes: Uint8Array,
    readonly segments: number,
  ) {
    this.size = bytes.length;
    this.drawn = viewOf(Buffer.concat([bytes], bytes.length + SLACK));
    this.gaps = Int32Array.from(bytes.keys()).filter((at) => bytes[at]! >= FIRST_GAP);
  }

  /** Each value is the part of `values` between two `bounds`. Gives where the text ends. */
  fill(into: DataView, start: number, values: DataView, bounds: Int32Array): number {
    const { drawn, gaps } = this;
    let end = start;
    let from = 0;
    for (let index = 0; index < gaps.length; index++) {
      const to = gaps[index]!;
      const bound = 2 * (drawn.getUint8(to) - FIRST_GAP);
      end = copy(drawn, from, to, into, end);
      end = copy(values, bounds[bound]!, bounds[bound + 1]!, into, end);
      from = to + 1;
    }
    return copy(drawn, from, this.size, into, end);
  }
}

function copy(source: DataView, from: number, to: number, into: DataView, start: number): number {
  for (let at = from; at < to; at += 4) into.setInt32(start + at - from, source.getInt32(at, true), true);
  return start + to - from;
}
