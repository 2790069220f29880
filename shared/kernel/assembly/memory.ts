/** Names for the parts of the memory. The optimizer leaves no call. */
import {
  BYTES_AT,
  CELLS_AT,
  FRAMES_AT,
  FrameCell,
  NODES_AT,
  REGISTERS_AT,
  TABLES_AT,
  TAPE_CLASSES_AT,
} from '../layout';

export function get(register: i32): i32 {
  return load<i32>(register << 2, REGISTERS_AT);
}

export function set(register: i32, value: i32): void {
  store<i32>(register << 2, value, REGISTERS_AT);
}

export function byteAt(index: i32): i32 {
  return load<u8>(index, BYTES_AT);
}

export function classAt(index: i32): i32 {
  return load<u8>(byteAt(index), TAPE_CLASSES_AT);
}

export function cell(node: i32, offset: i32): i32 {
  return load<i32>((node << 2) + (offset << 2), CELLS_AT);
}

export function setCell(node: i32, offset: i32, value: i32): void {
  store<i32>((node << 2) + (offset << 2), value, CELLS_AT);
}

export function setSlot(index: i32, node: i32): void {
  store<i32>(index << 2, node, NODES_AT);
}

/** The address of the frame for a depth. */
export function frameAt(depth: i32): i32 {
  return FRAMES_AT + 4 * FrameCell.Size * depth;
}

/** A cell of a row or a frame. */
export function field(address: i32, offset: i32): i32 {
  return load<i32>(address + (offset << 2));
}

export function setField(address: i32, offset: i32, value: i32): void {
  store<i32>(address + (offset << 2), value);
}

export function header(offset: i32): i32 {
  return field(TABLES_AT, offset);
}
