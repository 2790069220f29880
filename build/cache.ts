import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';

const STAMPS = 'dist/.stamps';

interface Target {
  name: string;
  inputs: string[];
  output: string;
}

/** Runs a slow part of the build, unless its output was made from the same inputs and the same dependencies. */
export async function whenChanged({ name, inputs, output }: Target, make: () => Promise<void>): Promise<void> {
  const stamp = `${STAMPS}/${name}`;
  const before = await digestOf([...inputs, 'package-lock.json']);
  const state = async () => `${before} ${await digestOf([output])}`;
  if (existsSync(stamp) && (await readFile(stamp, 'utf8')) === (await state())) return;
  await rm(stamp, { force: true });
  await make();
  await mkdir(STAMPS, { recursive: true });
  await writeFile(stamp, await state());
}

async function digestOf(paths: string[]): Promise<string> {
  const hash = createHash('sha256');
  for (const path of paths.toSorted()) if (existsSync(path)) hash.update(`${path}\0`).update(await readFile(path));
  return hash.digest('hex');
}

export async function filesIn(folder: string, suffix: string): Promise<string[]> {
  const paths = await readdir(folder, { recursive: true });
  return paths.filter((path) => path.endsWith(suffix)).map((path) => join(folder, path));
}

/** The project's files that a module runs, itself included. */
export async function sourcesOf(entryPoint: string): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: [entryPoint],
    absWorkingDir: process.cwd(),
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    external: ['#kernel', '#schemas'],
    metafile: true,
    write: false,
  });
  return Object.keys(metafile.inputs);
}
