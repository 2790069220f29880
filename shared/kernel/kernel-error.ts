/** This process cannot run the kernel. The message says why, and what to change. */
export class KernelError extends Error {
  override readonly name = 'KernelError';

  constructor(cause: unknown) {
    super(`The validator cannot start. ${reason(cause)}`, { cause });
  }
}

function reason(cause: unknown): string {
  if (!('WebAssembly' in globalThis)) return 'It needs WebAssembly, which is turned off. Run Node without --jitless.';
  if (cause instanceof RangeError)
    return 'It was refused address space. Raise `ulimit -v`, or set NODE_OPTIONS=--disable-wasm-trap-handler.';
  return `It needs WebAssembly with SIMD: a 64-bit Arm processor, or x86-64 with SSE4.1. Node says: ${cause}`;
}
