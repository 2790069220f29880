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

/** A step's row holds its kind, the rows to go on to if it holds and if it does not, and then what is named here. */
export enum Step {
  /** Always holds. */
  Jump = 0,
  /** A path. */
  Exists = 1,
  /** A place. */
  Has = 2,
  /** These four hold if their values are known and the answer is the one wanted. A place, what is wanted, codes. */
  IsIn = 3,
  /** A place, what is wanted, a pattern. */
  Matches = 4,
  /** A place, what is wanted, a place. */
  Equals = 5,
  /** A path, a term that gives the element's number, nothing, what is wanted. */
  HasElement = 6,
  /** Two terms, and the mask of the `Order`s that are wanted. */
  Compare = 7,
  /** A path and a slot, into which its node goes. Holds if there is one. */
  Enter = 8,
  /** A slot, which goes on to the next instance. Holds if there is one. */
  Next = 9,
  /** The number of a callback. Holds unless that gives 0. */
  Ask = 10,
  /** These four always hold, and change the total of their steps by a term. */
  Add = 11,
  Replace = 12,
  KeepLeast = 13,
  KeepMost = 14,
}

export enum StepRow {
  Yes = 1,
  No = 2,
  Operands = 3,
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
  /** A place. It gives zero for what is absent. */
  Addend = 2,
  /** A place, whose value is a day or a range of days. */
  FirstDay = 3,
  LastDay = 4,
  /** A place. */
  Length = 5,
  /** A path, and a factor for the cell that it ends in. */
  Cell = 6,
  Today = 7,
  /** These three have two terms. */
  Plus = 8,
  Minus = 9,
  Or = 10,
  /** Steps, and the term that their total starts as. */
  Total = 11,
  /** The number of a callback. */
  Ask = 12,
}
