/**
 * The rows of a guide's tables. A row is a run of cells, known by its address; 0 is no row. A list is a row
 * that starts with the number of its items. Both sides compile this file, so it holds only numbers.
 */

/** The cells at the start of the tables. */
export enum Header {
  /** A list, by a segment's code, of where its qualifier stands: 0 if it has none, and -1 if its uses differ. */
  Places = 2,
  /** If the profile limits characters: for each byte, whether it is allowed. */
  Characters = 3,
  Routes = 4,
}

/** A hash table of the entry that a segment fits in a loop. */
export const ROUTE_BITS = 10;
export enum RouteRow {
  Loop = 0,
  Code = 1,
  Qualifier = 2,
  /** Or one of the two below. */
  Entry = 3,
  Size = 4,
}
export const NONE_FITS = -1;
export const SEVERAL_FIT = -2;

export enum LoopRow {
  /** Its index in `Guide.loops`. */
  Number = 0,
  IsUnit = 1,
  IsLevel = 2,
  IsClaim = 3,
  Entries = 4,
  HeadLength = 5,
  /** A list of `Expected`, which follows at once. */
  Expected = 6,
}

export enum Expected {
  Index = 0,
  IsRequired = 1,
  Least = 2,
  Size = 3,
}

export enum EntryRow {
  Index = 0,
  Rank = 1,
  Repeat = 2,
  Loop = 3,
  /** The `StructureRow` of its segment. */
  Glance = 4,
}

/** The elements of a segment, or the components of a composite. In masks, bit n stands for member n. */
export enum StructureRow {
  Required = 0,
  /** A list of pairs: a mask, and the members of it whose being the only ones sent breaks a syntax note. */
  Breaches = 1,
  /** A list of `Member`, which follows at once. */
  Members = 2,
}

export enum Member {
  Form = 0,
  MinLength = 1,
  MaxLength = 2,
  Codes = 3,
  /** A list of `Shape`, or a composite's `StructureRow`. */
  Inside = 4,
  /** Its own in masks. */
  Bit = 5,
  Size = 6,
}

export enum Form {
  /** No value of it is passed at a glance. */
  None = 0,
  /** For these two, the length or the codes are all that is asked. */
  Text = 1,
  Code = 2,
  /** Text that has `Shape`s. */
  Shaped = 3,
  Integer = 4,
  Decimal = 5,
  Amount = 6,
  Date = 7,
  Time = 8,
  Period = 9,
  Composite = 10,
}

/** What a value must look like, always or when the one at a place has one of some codes. */
export enum Shape {
  When = 0,
  Position = 1,
  Component = 2,
  /** A list, by length, of rows that give for each position and byte a bit for each alternative that allows it. */
  Pattern = 3,
  HasCheckDigit = 4,
  Size = 5,
}

/** A list of codes is a hash table: a shift, then slots of eight bytes, each a code filled up with 0xff. */
export const LONGEST_CODE = 8;
export const HASH_FACTOR = -1_640_531_535;
