/** `npm run faults`. See docs/faults.md. */
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { lambdaNode } from '../../infra/local/lambda-node.js';
import { Random } from '../../shared/generate/random.js';

// The local services need a later Node than Claimgate does.
if (lambdaNode() !== process.execPath) {
  const { status } = spawnSync(lambdaNode(), [...process.execArgv, ...process.argv.slice(1)], { stdio: 'inherit' });
  process.exit(status ?? 1);
}

const text = (usual) => ({ type: 'string', default: usual });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ...{ seed: text('1'), strikes: text('Infinity'), storms: text('500'), stories: text('10') },
    ...{ only: text(''), minutes: text('Infinity'), full: { type: 'boolean' } },
  },
});
const { guardsOf } = await import('./guards.js');
const { openHarness } = await import('./harness.js');
const { strikes, calm, run } = await openHarness();
const firstLine = (error) => error.message.split('\n')[0];

let failed = 0;
for (const { guard, name, tamper } of positionals.length ? [] : guardsOf(calm)) {
  const failure = await run(name, tamper).then(() => undefined, firstLine);
  console.log(
    failure ? `Without ${guard}, ${name} fails as it should: ${failure}` : `FAILED ${name}: it passes without ${guard}`,
  );
  if (!failure) failed++;
}

const random = new Random(Number(values.seed));
const isWanted = (name) => new RegExp(values.only).test(name);
const storms = (acts, count) =>
  Array.from({ length: Number(count) }, () => `${random.pick(acts)}/storm/${random.between(1, 999_999)}`);
const chosen = [
  ...random.some(strikes(values.full).filter(isWanted), Number(values.strikes)),
  ...[...storms(Object.keys(calm), values.storms), ...storms(['story'], values.stories)].filter(isWanted),
];
// Shuffled, so that a run that is cut short has tried some of everything.
const shuffled = chosen.map((name) => [random.next(), name]).sort(([a], [b]) => a - b);
const names = positionals.length ? positionals : shuffled.map(([, name]) => name);

const calls = Object.values(calm).flatMap((act) => act.calls).length;
console.log(
  `${Object.keys(calm).length} acts, ${calls} calls, ${strikes(values.full).length} strikes. Running ${names.length} schedules.`,
);
const total = { strikes: 0, storms: 0, stories: 0 };
const before = process.cpuUsage();
let count = 0;
for (const name of names) {
  if (performance.now() > Number(values.minutes) * 60_000) break;
  const [act, place] = name.split('/');
  total[act === 'story' ? 'stories' : place === 'storm' ? 'storms' : 'strikes']++;
  try {
    for (const [what, more] of Object.entries(await run(name))) total[what] = (total[what] ?? 0) + more;
  } catch (error) {
    console.log(`FAILED ${name} ${calm[act]?.calls[place]?.what ?? ''}: ${firstLine(error)}`);
    failed++;
  }
  if (++count % 100 === 0) console.log(`${count} run, ${failed} failed`);
}
const { user, system } = process.cpuUsage(before);
console.log(
  Object.entries(total)
    .map(([what, all]) => `${all} ${what}`)
    .join(', '),
);
console.log(`${count} schedules, ${failed} failed, in ${Math.round((user + system) / 1e6)} s of processor time.`);
process.exit(failed > 0 ? 1 : 0);
