/** Passes an HL that is plainly right. The walker judges any other. */
import { FIRSTS } from '../../x12/cells';
import { FrameCell, Register } from '../layout';
import { LoopRow } from '../rows';
import { byteAt, cell, field, frameAt, get, set } from './memory';
import { locate } from './tape';
import { wholeNumberAt } from './values';

/** Counts an HL that plainly has the next number, and names the level at this depth if that is one. */
export function isNextLevel(depth: i32, node: i32): bool {
  const number = numberAt(node, 1);
  if (number !== get(Register.LastLevel) + 1) return false;
  if (field(field(frameAt(depth), FrameCell.Loop), LoopRow.IsLevel) !== 0) {
    const parent = numberAt(node, 2);
    if (parent === 0 || parent !== numberAt(cell(field(frameAt(depth), FrameCell.Node), FIRSTS), 1)) return false;
  }
  set(Register.LastLevel, number);
  return true;
}

/** Unless the open loop is a level whose HL04 may be at odds with what followed. */
export function hasItsChildren(depth: i32): bool {
  const frame = frameAt(depth);
  if (field(field(frame, FrameCell.Loop), LoopRow.IsLevel) === 0) return true;
  if (!locate(cell(field(frame, FrameCell.Node), FIRSTS), 4, 0)) return true;
  return byteAt(get(Register.From)) === 0x30 + field(frame, FrameCell.HasLevels);
}

function numberAt(node: i32, element: i32): i32 {
  return locate(node, element, 0) ? wholeNumberAt(get(Register.From), get(Register.To)) : 0;
}
