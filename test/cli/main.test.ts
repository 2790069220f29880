import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { COMMAND, claimgate } from '../support/cli.js';

test('--help explains the exit codes', async () => {
  expect(await claimgate(['--help'])).toMatchObject({ code: 0, stdout: expect.stringContaining('Exit codes: 0') });
});

test('--version prints the version of the package', async () => {
  expect(await claimgate(['--version'])).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
});

test.each([['frobnicate'], ['--frobnicate']])('a wrong call (%s) exits with 2', async (word) => {
  expect(await claimgate([word])).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('--help') });
});

describe('where the kernel cannot start', () => {
  const run = (limits, NODE_OPTIONS, ...args) =>
    spawnSync('sh', ['-c', `${limits} exec "$@"`, 'sh', process.execPath, COMMAND, ...args], {
      env: { ...process.env, NODE_OPTIONS },
      input: 'Dear Sir or Madam',
      encoding: 'utf8',
    });
  const LITTLE_SPACE = 'ulimit -v 4000000 &&';

  test.runIf(process.platform !== 'win32').each(['check', 'json'])('%s says so, and passes no verdict', (command) => {
    const { status, stdout, stderr } = run('', '--jitless', command, '-');
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^claimgate: The validator cannot start.*without --jitless\.\n$/m);
    expect(stderr).not.toContain('    at ');
  });

  test.runIf(process.platform === 'linux')('the advice on address space works', () => {
    const refused = run(LITTLE_SPACE, '', 'check', '-');
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('refused address space') });
    const [, advice] = /NODE_OPTIONS=([\w-]+)/.exec(refused.stderr);
    expect(run(LITTLE_SPACE, advice, 'check', '-')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('not-x12'),
    });
  });
});
