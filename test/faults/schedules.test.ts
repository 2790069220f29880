import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { lambdaNode } from '../../infra/local/lambda-node.js';

test('the quick set of schedules keeps every invariant, and breaks one when a guard is taken away', {
  timeout: 900_000,
}, () => {
  const options = ['--strikes', '30', '--storms', '10', '--stories', '0', '--seed', process.env.SEED ?? '837'];
  const { status, stdout, stderr } = spawnSync(lambdaNode(), ['--import', 'tsx', 'test/faults/main.ts', ...options], {
    encoding: 'utf8',
  });
  expect(status, stdout + stderr).toBe(0);
  expect(stdout.match(/fails as it should/g)).toHaveLength(2);
  expect(Number(/^(\d+) schedules, 0 failed/m.exec(stdout)[1])).toBe(40);
});
