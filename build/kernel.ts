import { readFile, rm, writeFile } from 'node:fs/promises';
import { MEMORY_SIZE } from '../shared/kernel/layout.js';
import { runNode } from './run-node.js';

const SOURCE = 'shared/kernel/assembly/index.ts';
const BINARY = 'dist/kernel.wasm';

/** Compiles the kernel into `dist/kernel.js`, which a bundle can hold. It allocates nothing, so its memory is fixed. */
export async function buildKernel(): Promise<void> {
  const pages = String(Math.ceil(MEMORY_SIZE / 2 ** 16));
  const memory = ['--runtime', 'stub', '--initialMemory', pages, '--maximumMemory', pages];
  const flags = ['-O3', '--noAssert', '--enable', 'simd', ...memory];
  await runNode('node_modules/assemblyscript/bin/asc.js', SOURCE, '--outFile', BINARY, ...flags);
  await writeFile('dist/kernel.js', `export default '${await readFile(BINARY, 'base64')}';\n`);
  await rm(BINARY);
}
