import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle, FOR_LAMBDA } from '../../build/bundles.js';
import { lambdaNode } from '../../infra/local/lambda-node.js';
import { ROSTER, X276 } from '../api/questions.js';
import { professional } from '../rules/claims.js';
import { startStack } from '../support/stack.js';
import { eventOf, relayTo } from '../support/table-relay.js';
import { median } from './measure.js';
import { requestsOf } from './requests.js';

const [WARM_UP, THROUGH_STACK, COLD_STARTS] = [200, 1000, 31];
const config = {
  payer: { name: 'Plan', receiverIds: ['PAYER01'], timeZone: 'America/Chicago' },
  partners: [{ id: 'clinic', senderIds: ['CLINIC01'], requestsPerSecond: 1000 }],
};

const spread = (times: number[]) =>
  `p50 ${median(times).toFixed(2)} ms, p99 ${times.toSorted((a, b) => a - b)[Math.floor(0.99 * times.length)].toFixed(2)} ms`;
const line = (name: string, text: string) => console.log(`  ${name.padEnd(28)} ${text}`);

function run(args: string[], env = process.env): string {
  const { status, stdout, stderr } = spawnSync(lambdaNode(), args, { env, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

export async function inquiry(folder: string): Promise<void> {
  const entryPoints = ['test/bench/handler-time.ts', 'test/bench/empty-handler.ts'];
  await bundle({ ...FOR_LAMBDA, entryPoints, outdir: folder, splitting: true });
  console.log(`Inquiry: the handler without I/O, on Node ${run(['--version']).trim()}  (aim: under 2 ms)`);
  for (const [name, times] of Object.entries(JSON.parse(run([join(folder, 'handler-time.mjs')]))))
    line(name, spread(times));

  const stack = await startStack({ config });
  const relay = await relayTo(stack.local);
  try {
    for (const [name, text] of Object.entries(ROSTER)) await stack.local.put('backOffice', name, text);
    await stack.send('claim.x12', professional);
    const requests = requestsOf((await stack.login()).authorization);
    await countRequests(relay, requests);

    console.log(`Through the local stack: ${THROUGH_STACK} of each, one at a time`);
    for (const { name, route, body, headers, holds } of requests.slice(0, 2)) {
      const times = [];
      for (let sent = -WARM_UP; sent < THROUGH_STACK; sent++) {
        const start = performance.now();
        const { text } = await stack.post(route, body, {}, headers);
        if (sent >= 0) times.push(performance.now() - start);
        if (!text.includes(holds)) throw new Error(`${name} was answered with ${text}`);
      }
      line(name, spread(times));
    }
    const direct = JSON.stringify(relay.inquire.environment()).replaceAll(relay.endpoint, stack.local.endpoint);
    coldStart(folder, JSON.parse(direct), requests[0]);
  } finally {
    await relay.stop();
    await stack.stop();
  }
}

async function countRequests(relay, [eligibility, status]): Promise<void> {
  console.log('Requests to DynamoDB for one inquiry, with a roster  (aim: at most 5)');
  const asking = (body) => ({ ...status, body });
  const kinds = {
    '270': eligibility,
    '270, unknown member': { ...eligibility, body: eligibility.body.replace('M1001', 'M9999') },
    '276 by member': status,
    '276 by claim number': asking(X276.replace('DTP*472*D8*20260810', 'REF*1K*1')),
    '276, no claim on that day': asking(X276.replace('20260810', '20260701')),
    '276, unknown member': asking(X276.replace('M1001', 'M9999')),
    "276, a relative's claims only": asking(X276.replace('TESS', 'OMAR').replace('19800214', '19790601')),
  };
  // An instance asks once whether there is a roster.
  await relay.post('x12', kinds['276, unknown member'].body, status.headers);
  for (const [name, { route, body, headers }] of Object.entries(kinds)) {
    const { operations } = await relay.post(route, body, headers);
    line(name, `${operations.length}: ${operations.join(', ')}`);
  }
}

function coldStart(folder: string, env, { route, body, headers, holds }): void {
  const script = join(folder, 'start.mjs');
  writeFileSync(
    script,
    `const { handler } = await import(process.argv[2]);
    const loaded = performance.now();
    const { body } = await handler(JSON.parse(process.argv[3]), { getRemainingTimeInMillis: () => 19000 });
    console.log(JSON.stringify({ loaded, answered: performance.now(), body }));
    process.exit();`,
  );
  const bundles = { inquire: resolve('dist/functions/inquire/inquire.mjs'), empty: join(folder, 'empty-handler.mjs') };
  const runs = { inquire: [], empty: [] };
  for (let start = 0; start < COLD_STARTS; start++)
    for (const [name, path] of Object.entries(bundles)) {
      const output = run([script, pathToFileURL(path).href, JSON.stringify(eventOf(route, body, headers))], env);
      runs[name].push(JSON.parse(output.trim().split('\n').at(-1)));
    }
  if (!runs.inquire.every((one) => one.body.includes(holds))) throw new Error('A cold start gave a wrong answer.');

  console.log(
    `Cold start, from the start of the process; median of ${COLD_STARTS} alternating runs  (aim: at most 1.5)`,
  );
  for (const [key, name] of Object.entries({ loaded: 'until loaded', answered: 'until the first answer' })) {
    const [ours, empty] = [runs.inquire, runs.empty].map((all) => median(all.map((one) => one[key])));
    line(
      name,
      `inquire ${ours.toFixed(0)} ms, empty handler ${empty.toFixed(0)} ms, ratio ${(ours / empty).toFixed(2)}`,
    );
  }
}
