import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundleFunctions, bundlePackage, bundlePages } from './bundles.js';
import { sourcesOf, whenChanged } from './cache.js';
import { buildKernel } from './kernel.js';
import { BuildFailure, runNode } from './run-node.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

async function filesIn(folder: string, suffix: string): Promise<string[]> {
  const paths = await readdir(folder, { recursive: true });
  return paths.filter((path) => path.endsWith(suffix)).map((path) => join(folder, path));
}

async function kernel(): Promise<void> {
  const inputs = ['build/kernel.ts', 'shared/x12/cells.ts', ...(await filesIn('shared/kernel', '.ts'))];
  await whenChanged({ name: 'kernel', inputs, output: 'dist/kernel.js' }, buildKernel);
}

async function schemas(): Promise<void> {
  const inputs = [...(await sourcesOf('build/schemas.ts')), ...(await filesIn('schemas', '.yaml'))];
  await whenChanged({ name: 'schemas', inputs, output: 'dist/schemas.js' }, () =>
    runNode('--import', 'tsx', 'build/schemas.ts'),
  );
}

/** The local stack reads no asset hash from the template, so a changed bundle does not call for a new one. */
async function template(): Promise<void> {
  const inputs = await sourcesOf('infra/local/synthesize.ts');
  await whenChanged({ name: 'template', inputs, output: 'dist/local/template.json' }, () =>
    runNode('--import', 'tsx', 'infra/local/synthesize.ts'),
  );
}

async function types(): Promise<void> {
  const project = 'build/tsconfig.types.json';
  const inputs = [project, ...(await filesIn('shared', '.ts')), ...(await sourcesOf('infra/index.ts'))];
  await whenChanged({ name: 'types', inputs, output: 'dist/types/infra/index.d.ts' }, async () => {
    await rm('dist/types', { recursive: true, force: true });
    await runNode('node_modules/typescript/bin/tsc', '--project', project);
  });
}

try {
  await kernel();
  await schemas();
  await Promise.all([bundlePackage(), bundlePages(), bundleFunctions().then(template), types()]);
} catch (error) {
  // esbuild and the child processes have already said what is wrong.
  if (!(error instanceof BuildFailure || (error instanceof Error && 'warnings' in error))) throw error;
  process.exitCode = 1;
}
