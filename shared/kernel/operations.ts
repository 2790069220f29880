/**
 * What rules are translated into. Both sides compile this file, so it holds only numbers.
 *
 * A path is one cell: a slot in its low byte, and in each byte above that is not zero the cell of the node so far which
 * holds the next. One below zero is minus the row of a term that gives the node. A place is a path, an element and a
 * component.
 */

/** Where steps end. */
export const NO = 0;
export const YES = 1;

/** A step is not even tried if its place is absent, which most are. */
export enum StepRow {
  /** The rows to go on to if it holds, if it does not, and if its place is absent. */
  Yes = 1,
  No = 2,
  Absent = 3,
  /** With element 0, only the node must be there. */
  Place = 4,
  /** Those that its kind names. */
  Operands = 7,
}

/** The first cell of a step. */
export enum Step {
  /** Always holds. */
  Jump = 0,
  /** Holds if the value at its place is not empty. */
  Has = 1,
  /** These four hold if their values are known, and the answer is the first operand. Then come codes. */
  IsIn = 2,
  /** Then a pattern. */
  Matches = 3,
  /** Then another place. */
  Equals = 4,
  /** Then a term that gives the number of an element, which its node must have. */
  HasElement = 5,
  /** Two terms, and the mask of the `Order`s that are wanted. */
  Compare = 6,
  /** A slot, into which its node goes. Holds unless that stands for units. */
  Enter = 7,
  /** A slot, which goes on to the next instance. Holds if there is one. */
  Next = 8,
  /** The number of a callback. Holds unless that gives 0. */
  Ask = 9,
  /** These four always hold, and change the total of their steps by a term. */
  Add = 10,
  Replace = 11,
  KeepLeast = 12,
  KeepMost = 13,
  /** Holds if the value at its place is not empty, and adds it to the notes. */
  NoteText = 14,
  /** Always holds, and adds a term to the notes as a day, or as an empty value. */
  NoteDay = 15,
}

export enum Order {
  Less = 1,
  Same = 2,
  More = 4,
}

/** A term's row holds its kind, and then what is named here. It gives NaN for what is absent or faulty. */
export enum Term {
  /** Eight bytes. */
  Constant = 0,
  /** A place. */
  Decimal = 1,
  /** A place, whose value is a day or a range of days. */
  FirstDay = 2,
  LastDay = 3,
  /** A place. */
  Length = 4,
  /** A path, and a factor for the cell that it ends in. */
  Cell = 5,
  Today = 6,
  /** These three have two terms. */
  Plus = 7,
  Minus = 8,
  Or = 9,
  /** Steps, and the term that their total starts as. */
  Total = 10,
  /** The number of a callback. */
  Ask = 11,
}
