/** Where things stand in the kernel's memory, in bytes. Both sides compile this file, so it holds only numbers. */

/** The most that is ever split in one go. */
export const WINDOW = 128 * 1024;
/** The most that a tape may keep. */
export const LONGEST_TAPE = 16 * 1024 * 1024;
/** With room for one more segment, even one that has grown threefold as UTF-8. */
export const TAPE_SIZE = LONGEST_TAPE + 8 * WINDOW;
export const TABLES_SIZE = 16 * 1024 * 1024;

/** Open loops have the slot of their depth. The instances that a rule steps through have those after. */
export const FIRST_FREE_SLOT = 16;
/** The last slot, which stays zero. */
export const NO_SLOT = 255;

export enum Register {
  /** The segment just read, the code of its id, and its ends. */
  Current = 0,
  Code = 1,
  CurrentEnd = 2,
  CurrentCellEnd = 3,
  /** Where the next segment goes. */
  ByteTop = 4,
  CellTop = 5,
  /** The end of what is kept, and the most that may be. */
  LiveBytes = 6,
  LiveCells = 7,
  Limit = 8,
  /** The bounds that the last successful `locate` found. */
  From = 9,
  To = 10,
  /** Where the current segment starts in the window, and its position in its transaction set. */
  SegmentAt = 11,
  Position = 12,
  /** Of the innermost open loop. */
  Depth = 13,
  /** A scan finds where claims end, and leaves their insides to the shards. */
  IsSkimming = 14,
  Today = 15,
  /** The last HL01. */
  LastLevel = 16,
  /** How many bytes the notes have. `NOTES_SIZE` or more if a value was too long, or not ASCII. */
  Noted = 17,
  /** Whether an open unit has findings, or inherits some. While one does, the engine hears of every unit. */
  HasFindings = 18,
  /** Whether a unit is judged when it is sealed, as in a claim guide, and not when it ends. */
  JudgesAtSeal = 19,
  WantsBoundaries = 20,
}

/** The cells of an open loop. There is one frame for each depth, used again and again. */
export enum FrameCell {
  /** Its row in the tables. */
  Loop = 0,
  Node = 1,
  /** The rank of the last entry that matched. */
  Rank = 2,
  /** Of a unit: what the tape had kept before it, and whether a unit and a level have begun inside it. */
  MarkBytes = 3,
  MarkCells = 4,
  IsSealed = 5,
  HasLevels = 6,
  /** For each entry that has an instance, two cells: how many, and the last. */
  Tallies = 8,
  Size = 520,
}

/** From here to `CLASSES_AT` is a tape's own, and leaves the deck with it. */
export const REGISTERS_AT = 1024;
export const NODES_AT = REGISTERS_AT + 4 * 32;
/** By a loop's number: the steps of its rules, if there is nothing to tell of a unit that passes them. */
export const QUIET_AT = NODES_AT + 4 * (NO_SLOT + 1);
export const MOST_LOOPS = 256;
export const FRAMES_AT = QUIET_AT + 4 * MOST_LOOPS;
/** The class of each byte as it arrives, its class on the tape, and whether it may stand between segments. */
export const CLASSES_AT = FRAMES_AT + 4 * FIRST_FREE_SLOT * FrameCell.Size;
export const TAPE_CLASSES_AT = CLASSES_AT + 256;
export const PADDING_AT = TAPE_CLASSES_AT + 256;
/**
 * Sixteen copies each of the element separator, the terminator, and the component and repetition separators as they
 * arrive. Then of those last two as they are on the tape.
 */
export const DELIMITERS_AT = PADDING_AT + 256;

/** A segment's id is read as a number of three digits in this base. */
export const ID_BASE = 44;
export const SEGMENT_CODES_AT = DELIMITERS_AT + 128;
/** Values that steps have noted, each after one byte that gives its length. */
export const NOTES_AT = SEGMENT_CODES_AT + 2 * ID_BASE * ID_BASE * ID_BASE;
export const NOTES_SIZE = 2048;
export const LONGEST_NOTE = 127;
export const INPUT_AT = NOTES_AT + NOTES_SIZE + LONGEST_NOTE + 1;
/** One segment that has been repaired. */
export const REPAIRED_AT = INPUT_AT + WINDOW;
export const TABLES_AT = REPAIRED_AT + 4 * WINDOW;
export const BYTES_AT = TABLES_AT + TABLES_SIZE;
export const CELLS_AT = BYTES_AT + TAPE_SIZE;
export const MEMORY_SIZE = CELLS_AT + 4 * TAPE_SIZE;
