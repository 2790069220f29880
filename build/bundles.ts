import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };
import { builtinsAtNeed } from './builtins-at-need.js';
import { builtinsRequired } from './builtins-required.js';
import { schemasApart } from './schemas-apart.js';

/** CommonJS packages call `require` for Node's own modules, and an ES module has none. */
const REQUIRE = `import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);`;

const ENTRY_POINTS = {
  main: 'cli/main.ts',
  'saved-profile': 'cli/saved-profile.ts',
  index: 'shared/index.ts',
  cdk: 'infra/index.ts',
  'local/services': 'infra/local/services.ts',
  'local/runtime': 'infra/local/runtime.ts',
};

export const FOR_LAMBDA: BuildOptions = {
  outExtension: { '.js': '.mjs' },
  target: 'node24',
  // The SDK's ES modules can be shaken down to the commands in use; its CommonJS build cannot.
  mainFields: ['module', 'main'],
  minifyWhitespace: true,
  lineLimit: 200,
  plugins: [builtinsRequired, schemasApart],
};

/** The command and the libraries. They share chunks, and load their dependencies from node_modules. */
export async function bundlePackage(): Promise<void> {
  const written = await bundle({
    entryPoints: ENTRY_POINTS,
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    splitting: true,
    target: 'node20',
    external: ['#schemas', ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })],
  });
  await Promise.all([removeOthers('dist/chunks', written), bundleCheck(), bundleCommand()]);
}

/** CommonJS, so that `check` need not wait for Node to start its loader of ES modules. */
async function bundleCommand(): Promise<void> {
  const entry = { entryPoints: ['cli/claimgate.ts'], outfile: 'dist/claimgate.cjs' };
  await bundle({ ...entry, bundle: false, format: 'cjs', banner: {}, target: 'node20' });
}

/**
 * `check` in one CommonJS file, which loads in a fraction of the time that thirty chunks take. The reader of profile
 * files stays outside: it is large, and seldom needed.
 */
async function bundleCheck(): Promise<void> {
  const { commander: _, ...seldomUsed } = manifest.dependencies;
  await bundle({
    entryPoints: ['cli/check-only.ts'],
    outfile: 'dist/check.cjs',
    format: 'cjs',
    banner: {},
    plugins: [builtinsAtNeed, schemasApart],
    target: 'node20',
    external: ['./saved-profile.js', ...Object.keys(seldomUsed)],
  });
}

/** What runs in the browser: the console, and the viewer that `check --html` embeds. */
export async function bundlePages(): Promise<void> {
  const licence = await readFile('node_modules/preact/LICENSE', 'utf8');
  await bundle({
    entryPoints: ['cli/console/pages/console.tsx', 'cli/console/pages/lone-viewer.tsx'],
    outdir: 'dist/console',
    platform: 'browser',
    format: 'iife',
    target: 'es2023',
    minify: true,
    banner: { js: `/* Includes Preact.\n${licence}*/` },
  });
}

/** Each Lambda with all that it needs, in a folder of its own that becomes the function's asset. */
export async function bundleFunctions(): Promise<void> {
  const sources = await readdir('functions');
  const names: string[] = [];
  for (const source of sources.filter((name) => name.endsWith('.ts'))) {
    if (/^export const handler\b/m.test(await readFile(join('functions', source), 'utf8')))
      names.push(basename(source, '.ts'));
  }
  const written = await Promise.all(
    names.map((name) =>
      bundle({
        entryPoints: [`functions/${name}.ts`],
        outdir: `dist/functions/${name}`,
        ...FOR_LAMBDA,
        // A caller waits for this one's start, so what it imports only at need is not even parsed before.
        splitting: name === 'inquire',
      }),
    ),
  );
  await removeOthers('dist/functions', new Set(written.flatMap((paths) => [...paths])));
}

export async function bundle(options: BuildOptions): Promise<Set<string>> {
  const { outputFiles } = await build({
    bundle: true,
    platform: 'node',
    format: 'esm',
    absWorkingDir: process.cwd(),
    banner: { js: REQUIRE },
    // This inlines constants, which a bundle would otherwise hold in variables.
    minifySyntax: true,
    logLevel: 'warning',
    ...options,
    write: false,
  });
  for (const { path, contents, text } of outputFiles) {
    if (existsSync(path) && (await readFile(path)).equals(contents)) continue;
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, contents, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
  return new Set(outputFiles.map(({ path }) => path));
}

async function removeOthers(folder: string, keep: Set<string>): Promise<void> {
  if (!existsSync(folder)) return;
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = join(process.cwd(), entry.parentPath, entry.name);
    if (entry.isFile() && !keep.has(path)) await rm(path);
  }
}
