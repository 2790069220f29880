import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { LocalStackError } from './account.js';

/** The major version that Lambda runs. */
const LAMBDA_NODE = 24;
const NEED = 'The local stack needs Node 22.13 or later.';

let chosen: string | undefined;

/** The path of the Node that runs the local services and functions. */
export function lambdaNode(): string {
  chosen ??= process.env.CLAIMGATE_NODE ? named(process.env.CLAIMGATE_NODE) : found();
  return chosen;
}

function named(command: string): string {
  const { stdout } = spawnSync(command, ['-p', 'process.versions.node + " " + process.execPath'], { encoding: 'utf8' });
  const [, version, path] = /^(\d+\.\d+\.\d+) (.+)/.exec(stdout ?? '') ?? [];
  if (!version || !path) throw new LocalStackError(`CLAIMGATE_NODE names ${command}, which does not run as Node.`);
  if (!isRecent(version)) throw new LocalStackError(`${NEED} CLAIMGATE_NODE names Node ${version}.`);
  return path;
}

function found(): string {
  const own = process.versions.node;
  if (own.startsWith(`${LAMBDA_NODE}.`)) return process.execPath;
  const suffix = `-${process.platform === 'win32' ? 'win' : process.platform}-${process.arch}`;
  const name = Object.keys(manifest.optionalDependencies).find((name) => name.endsWith(suffix));
  const packaged = (name ? (createRequire(import.meta.url).resolve.paths(name) ?? []) : [])
    .map((folder) => join(folder, name ?? '', 'bin', process.platform === 'win32' ? 'node.exe' : 'node'))
    .find((path) => existsSync(path));
  if (packaged) return packaged;
  if (isRecent(own)) return process.execPath;
  throw new LocalStackError(
    `${NEED} This is Node ${own}, and the Node ${LAMBDA_NODE} that comes with Claimgate is not installed. ` +
      'Name a newer one in CLAIMGATE_NODE, or install again without --omit=optional.',
  );
}

function isRecent(version: string): boolean {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major > 22 || (major === 22 && minor >= 13);
}
