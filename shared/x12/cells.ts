/** The layout of the tape's cells. The kernel compiles this file too, so it holds only numbers. */

/** A node is an index into `cells`. Segments and loops share their first cells. */
export const NEXT = 0;
export const POSITION = 1;
/** A segment's number of elements. */
export const COUNT = 2;
/** A segment's id and elements: a start in `bytes` and `Holds` bits for each, then one more start. */
export const FIELDS = 3;
/** A loop's number among its like, from 1, and the position of the segment after it. */
export const ORDINAL = 2;
export const END = 3;
/** For each entry of a loop: its first instance, or minus the number of instances if they are units. */
export const FIRSTS = 4;
/** Node 0 stands for "none". Its cells stay zero, so a path can be followed through it without a test. */
export const NULL_CELLS = 256;

/** What a value holds that a plain one does not. The reader gathers these bits for each element as it splits. */
export enum Holds {
  Component = 8,
  Repetition = 16,
  Control = 32,
  NonAscii = 64,
  /** Set by validation on an element that failed, so that no rule judges it again. */
  Fault = 256,
}

/** Classes of the bytes that stop the splitting loop. */
export enum Stop {
  Element = 128,
  Segment = 129,
  Irregular = 130,
}

/** Decimals are held as whole ten-thousandths, so sums of money are exact. */
export const SCALE = 10_000;
