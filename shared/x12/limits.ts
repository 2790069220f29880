import { LONGEST_TAPE } from '../kernel/layout.js';

/** The stated limits. Input past one is refused whole, in the report. */
export const LIMITS = {
  /** Bytes of a file, and of everything in it once unpacked. */
  unpackedBytes: 5 * 1024 ** 3,
  archiveMembers: 1000,
  /** Archives inside one another. */
  archiveDepth: 2,
  /** A zip inside another archive is read from memory. */
  innerZipBytes: 64 * 1024 ** 2,
  segmentBytes: 32 * 1024,
  /** Text before the first ISA. */
  bannerBytes: 64 * 1024,
  interchanges: 10_000,
  /** One claim or other unit with its enclosing loops, which is held in memory. */
  unitBytes: LONGEST_TAPE,
} as const;

export type Limits = Record<keyof typeof LIMITS, number>;

export function formatBytes(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(bytes, 1)) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${['bytes', 'KB', 'MB', 'GB'][power]}`;
}
