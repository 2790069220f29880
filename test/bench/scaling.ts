/** Gives each part some input and then ten times as much. Each trial checks that the work was all done. */
import { equal } from 'node:assert/strict';
import { join } from 'node:path';
import { STEPS } from '../../shared/pipeline/topology.js';
import { asTest, claims, textOf } from '../pipeline/files.js';
import { checking } from './check.js';
import { TIDY, workOff } from './invocations.js';
import { diagnoses, encounterStatus, occurrences, reconciliation, remittance, withPlan } from './job-trials.js';
import { generateFile, measure } from './measure.js';

const SCALE = Number(process.env.SCALE ?? 1);
const MOST_TIME = 11;
/** A heap is let grow for a while before it is collected, so even flat memory rises a little. */
const MOST_MEMORY = 1.5;

function engine(count: number, folder: string) {
  const path = join(folder, 'claims.x12');
  generateFile(path, count, '837p', 0.01);
  return {
    check: measure(checking(path), { status: 1 }),
    'check --ack': measure(checking(path, '--ack', folder), { status: 1 }),
  };
}

/** The 277CA waits for the nightly job. */
const throughSteps = (file: string, check: (outputs) => void) =>
  withPlan({ profile: { gathering: { outputs: ['277ca'] } } }, async ({ stack }) => {
    const results = {};
    await stack.upload('a.x12', file);
    for (const step of STEPS) results[step] = await workOff(stack, step, TIDY);
    await stack.startJob('nightly');
    results['job nightly'] = await workOff(stack, 'job', TIDY);
    check(await stack.outputs());
    return results;
  });

const accepted = (outputs) => occurrences(textOf(outputs, '.277ca'), '~STC*A2:20');

const steps = (count: number) =>
  throughSteps(claims(count, 1), (outputs) => {
    equal(occurrences(textOf(outputs, '.jsonl'), '\n'), count);
    equal(accepted(outputs), count);
  });

/**
 * The sizes of `steps` do not fill the buffers of a multipart upload, and `record` is too slow locally for larger ones.
 * The claims of a test file are not recorded.
 */
async function large(count: number) {
  const { record: _, ...others } = await throughSteps(asTest(claims(count, 1)), (outputs) =>
    equal(accepted(outputs), count),
  );
  return others;
}

export const scaling = (folder: string) =>
  compare(folder, {
    engine: [engine, 50_000, 'claims'],
    steps: [steps, 5000, 'claims'],
    large: [large, 100_000, 'claims'],
  });

export const jobScaling = (folder: string) =>
  compare(folder, {
    remittance: [remittance, 500, 'claims'],
    'encounter-status': [encounterStatus, 500, 'claims'],
    'risk-adjustment': [diagnoses, 500, 'encounters'],
    reconciliation: [reconciliation, 200, 'groups'],
  });

async function compare(folder: string, trials): Promise<void> {
  console.log(`Scaling. Aims: at most ${MOST_TIME} times as long, with a peak at most ${MOST_MEMORY} times as high`);
  for (const [name, [trial, base, noun]] of Object.entries(trials)) {
    if (name !== (process.env.ONLY ?? name)) continue;
    const count = base * SCALE;
    const [small, large] = [await trial(count, folder), await trial(10 * count, folder)];
    console.log(`\n  ${count} and ${10 * count} ${noun}`);
    for (const part of Object.keys(small)) {
      const [before, after] = [small[part], large[part]];
      const ratio = (figure: string) => after[figure] / before[figure];
      const pair = (figure: string, digits: number, unit: string) =>
        [before, after].map((one) => one[figure].toFixed(digits).padStart(6)).join(' →') +
        ` ${unit} ×${ratio(figure).toFixed(1).padEnd(4)}`;
      const misses = [ratio('seconds') > MOST_TIME && 'TOO SLOW', ratio('megabytes') > MOST_MEMORY && 'NOT FLAT'];
      const figures = [pair('seconds', 2, 's'), pair('cpuSeconds', 2, 's of CPU'), pair('megabytes', 0, 'MB')];
      console.log(`    ${part.padEnd(21)}${[...figures, ...misses.filter(Boolean)].join(' ')}`.trimEnd());
    }
  }
}
