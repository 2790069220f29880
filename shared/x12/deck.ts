/**
 * The memory that the engine works in, which is the kernel's. There is one deck in a process, and tapes take turns on it.
 *
 * The arrays are as large as the limits allow, but only the pages that are touched take up memory. Code that runs for
 * every segment uses them directly, which is safe inside `Tape.play`. All other code goes through its tape.
 */
import { kernel } from '../kernel/kernel.js';
import {
  BYTES_AT,
  CELLS_AT,
  CLASSES_AT,
  DELIMITERS_AT,
  FRAMES_AT,
  INPUT_AT,
  NODES_AT,
  NOTES_AT,
  NOTES_SIZE,
  PADDING_AT,
  QUIET_AT,
  REGISTERS_AT,
  REPAIRED_AT,
  SEGMENT_CODES_AT,
  TABLES_AT,
  TAPE_SIZE,
} from '../kernel/layout.js';

const { buffer } = kernel.memory;
const cells = (from: number, to: number) => new Int32Array(buffer, from, (to - from) / 4);
const bytes = (from: number, to: number) => new Uint8Array(buffer, from, to - from);

export const BYTES = Buffer.from(buffer, BYTES_AT, TAPE_SIZE);
export const CELLS = new Int32Array(buffer, CELLS_AT, TAPE_SIZE);
export const REGISTERS = cells(REGISTERS_AT, NODES_AT);
/** The nodes of the open loops by their depth, then those of the instances that a rule steps through. */
export const NODES = cells(NODES_AT, QUIET_AT);
export const QUIET = cells(QUIET_AT, FRAMES_AT);
export const FRAMES = cells(FRAMES_AT, CLASSES_AT);
/** Those four. */
export const PROGRESS = cells(REGISTERS_AT, CLASSES_AT);
/** The classes of the bytes as they arrive, then as they are on the tape. */
export const CLASSES = bytes(CLASSES_AT, PADDING_AT);
export const SKIPPED = bytes(PADDING_AT, DELIMITERS_AT);
export const DELIMITERS = bytes(DELIMITERS_AT, SEGMENT_CODES_AT);
export const SEGMENT_CODES = new Uint16Array(buffer, SEGMENT_CODES_AT, (NOTES_AT - SEGMENT_CODES_AT) / 2);
export const NOTES = Buffer.from(buffer, NOTES_AT, NOTES_SIZE);
/** A copy of the window of the reader whose tape is playing. */
export const INPUT = bytes(INPUT_AT, REPAIRED_AT);
export const REPAIRED = bytes(REPAIRED_AT, TABLES_AT);
export const TABLES = cells(TABLES_AT, BYTES_AT);
