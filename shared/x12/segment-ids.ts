/** Gives each segment id a small number, so that matching is an array look-up. Zero is any id that no guide has. */
import { kernel } from '../kernel/kernel.js';
import { SEGMENT_CODES } from './deck.js';

let assigned = 0;

export function segmentCode(id: string): number {
  const at = kernel.idSlot(id.charCodeAt(0) | (id.charCodeAt(1) << 8) | (id.charCodeAt(2) << 16), id.length);
  if (at !== 0 && SEGMENT_CODES[at] === 0) SEGMENT_CODES[at] = ++assigned;
  return SEGMENT_CODES[at]!;
}

export const ST = segmentCode('ST');
export const SE = segmentCode('SE');
export const GS = segmentCode('GS');
export const GE = segmentCode('GE');
export const IEA = segmentCode('IEA');
/** The segments that wrap a transaction set's content in X12's own security count as envelopes. */
export const LAST_ENVELOPE_CODE = Math.max(...['S2S', 'S2E', 'S4S', 'S4E'].map(segmentCode));

export function isSegmentId(text: string): boolean {
  return /^[A-Z][A-Z0-9]{1,2}$/.test(text);
}
