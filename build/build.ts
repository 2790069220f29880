import { rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { bundleFunctions, bundlePackage, bundlePages } from './bundles.js';
import { filesIn, sourcesOf, whenChanged } from './cache.js';
import { buildKernel } from './kernel.js';
import { BuildFailure, runNode } from './run-node.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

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
  await buildKernel();
  await schemas();
  await Promise.all([bundlePackage(), bundlePages(), bundleFunctions().then(template), types()]);
} catch (error) {
  // esbuild and the child processes have already said what is wrong.
  if (!(error instanceof BuildFailure || (error instanceof Error && 'warnings' in error))) throw error;
  process.exitCode = 1;
}
