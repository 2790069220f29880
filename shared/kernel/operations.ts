/** What rules are translated into. Both sides compile this file, so it holds only numbers. */

/** How a node is found, and then a value in it. */
export enum PlaceRow {
  /** The address of a slot. */
  Slot = 0,
  /** With the slot's node, in bytes, this makes the address of the next node. */
  First = 1,
  /** The same from that node, or 0 if it is the one. Or minus the row of a term, which gives the node in their stead. */
  Second = 2,
  /** 0 for the node itself. */
  Element = 3,
  Component = 4,
  Size = 5,
}

/** Where steps end. */
export const NO = 0;
export const YES = 1;

/** A step is not even tried if its place is absent, which most are. */
export enum StepRow {
  /** The rows to go on to if it holds, if it does not, and if its place is absent. */
  Yes = 1,
  No = 2,
  Absent = 3,
  Place = 4,
  /** Those that its kind names. */
  Operands = 9,
}

/** The first cell of a step. */
export enum Step {
  /** Always holds. */
  Jump = 0,
  /** The address of a slot, into which its node goes. Holds unless that stands for units. */
  Enter = 1,
  /** Two terms, and the mask of the `Order`s that are wanted. */
  Compare = 2,
  /** The number of a callback. Holds unless that gives 0. */
  Ask = 3,
  /** The same, for one that reports. On a trial, the steps end here in `NO`. */
  Report = 4,
  /** These five always hold. Four change the total of their steps by a term, and one notes it as a day. */
  Add = 5,
  Replace = 6,
  KeepLeast = 7,
  KeepMost = 8,
  NoteDay = 9,
  /** A term that gives an element's number, and whether its node must have that or not. */
  HasElement = 10,
  /** From here on, a step holds only if the value at its place is not empty. */
  Has = 11,
  /** Adds the value to the notes. */
  NoteText = 12,
  /** From here on the value must not be faulty either, and the first operand is the answer that is wanted. Then codes. */
  IsIn = 13,
  /** Then a pattern. */
  Matches = 14,
  /** Then another place. */
  Equals = 15,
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
  /** A place, and a factor for the cell that holds its node. */
  Cell = 5,
  Today = 6,
  /** These three have two terms. */
  Plus = 7,
  Minus = 8,
  Or = 9,
  /** Steps, and the constant that their total starts as. */
  Total = 10,
  /** The number of a callback. */
  Ask = 11,
}
