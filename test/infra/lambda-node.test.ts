import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'claimgate node '));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

async function chosenWith(named) {
  vi.resetModules();
  vi.stubEnv('CLAIMGATE_NODE', named);
  return (await import('../../infra/local/lambda-node.js')).lambdaNode();
}

function program(name, says) {
  writeFileSync(join(folder, name), `#!/bin/sh\necho '${says}'\n`, { mode: 0o755 });
  return join(folder, name);
}

describe.runIf(process.platform !== 'win32')('CLAIMGATE_NODE', () => {
  test('comes before any other Node', async () => {
    expect(await chosenWith(program('recent', '22.13.0 /opt/my node/bin/node'))).toBe('/opt/my node/bin/node');
  });

  test('may be a link', async () => {
    const usual = await chosenWith(process.env.CLAIMGATE_NODE);
    symlinkSync(usual, join(folder, 'link'));
    expect(await chosenWith(join(folder, 'link'))).toBe(usual);
  });

  test('is refused if it is too old, missing or not Node', async () => {
    await expect(chosenWith(program('old', '22.12.9 /opt/node'))).rejects.toThrow('names Node 22.12.9');
    await expect(chosenWith(join(folder, 'missing'))).rejects.toThrow('does not run as Node');
    await expect(chosenWith(program('other', 'hello'))).rejects.toThrow('does not run as Node');
  });
});
