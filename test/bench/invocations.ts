import { pathToFileURL } from 'node:url';
import { builtPath } from '../../infra/built.js';
import { lambdaNode } from '../../infra/local/lambda-node.js';
import { measure } from './measure.js';

const INVOKE = `
  const [bundle, body, seconds] = process.argv.slice(1);
  const { handler } = await import(bundle);
  if (globalThis.gc) setInterval(gc, 1000);
  const [start, before] = [performance.now(), process.cpuUsage()];
  const context = { getRemainingTimeInMillis: () => seconds * 1000 - performance.now() };
  const { batchItemFailures } = await handler({ Records: [{ body, messageId: '1', attributes: {} }] }, context);
  const { user, system } = process.cpuUsage(before);
  console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, cpuSeconds: (user + system) / 1e6 }));
  process.exit(batchItemFailures.length);`;

/** Node 24 lets garbage take up hundreds of megabytes. With these, a peak shows what the function holds on to. */
export const TIDY = ['--expose-gc', '--max-semi-space-size=8'];

/**
 * Empties a function's queue on a manual stack. Each message goes to the function's bundle in a new process, which
 * reports its peak. The times are the handler's own, added up.
 */
export async function workOff(stack, name: string, flags: string[] = []) {
  const { target } = stack.local.sourceOf(name);
  const { MemorySize, Timeout } = target.resource.properties;
  const bundle = pathToFileURL(builtPath('functions', name, `${name}.mjs`)).href;
  const node = [...flags, `--max-old-space-size=${MemorySize}`, '--input-type=module', '--eval', INVOKE, bundle];
  const total = { invocations: 0, seconds: 0, cpuSeconds: 0, megabytes: 0 };
  for (let taken = await stack.take(name); taken.length > 0; taken = await stack.take(name)) {
    for (const { body } of taken) {
      const { megabytes, output } = measure([...node, body, String(Timeout)], {
        execPath: lambdaNode(),
        env: target.environment(),
      });
      const { seconds, cpuSeconds } = JSON.parse(output.split('\n').at(-1));
      total.invocations++;
      total.seconds += seconds;
      total.cpuSeconds += cpuSeconds;
      total.megabytes = Math.max(total.megabytes, megabytes);
    }
  }
  return total;
}
