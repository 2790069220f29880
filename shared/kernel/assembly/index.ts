/**
 * The engine's inner loops, in AssemblyScript. `Kernel` in ../kernel.ts says what each of these does.
 *
 * V8 neither inlines these functions nor makes plain jumps of `&&` and `||`. So code that runs for every segment has
 * `inline.always`, and one test to an `if`.
 */
export { idSlot, readOn, split } from './read';
export { nodeAt, runSteps, termAt } from './rules';
export { locate } from './tape';
export { close, start, step, take } from './walk';
