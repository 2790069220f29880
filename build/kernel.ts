import { readFile, rm, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { MEMORY_SIZE } from '../shared/kernel/layout.js';
import { filesIn, whenChanged } from './cache.js';
import { runNode } from './run-node.js';

const SOURCE = 'shared/kernel/assembly/index.ts';
const BINARY = 'dist/kernel.wasm';
const OUTPUT = 'dist/kernel.js';

/** Compiles the kernel into a module that a bundle can hold. It allocates nothing, so its memory is fixed. */
export async function buildKernel(): Promise<void> {
  const inputs = ['build/kernel.ts', 'shared/x12/cells.ts', ...(await filesIn('shared/kernel', '.ts'))];
  await whenChanged({ name: 'kernel', inputs, output: OUTPUT }, async () => {
    const pages = String(Math.ceil(MEMORY_SIZE / 2 ** 16));
    const memory = ['--runtime', 'stub', '--initialMemory', pages, '--maximumMemory', pages];
    const flags = ['-O3', '--noAssert', '--enable', 'simd', ...memory];
    await runNode('node_modules/assemblyscript/bin/asc.js', SOURCE, '--outFile', BINARY, ...flags);
    await writeFile(OUTPUT, `export default '${await readFile(BINARY, 'base64')}';\n`);
    await rm(BINARY);
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildKernel();
