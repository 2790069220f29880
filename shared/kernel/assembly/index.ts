/** The engine's inner loops, in AssemblyScript. `Kernel` in ../kernel.ts says what each of these does. */
export { idSlot, readOn, split } from './read';
export { nodeAt, runSteps, termAt } from './rules';
export { locate } from './tape';
export { close, start, step, take } from './walk';
