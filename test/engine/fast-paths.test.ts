import fc from 'fast-check';
import { expect, test } from 'vitest';
import schemas from '#schemas';
import { Library } from '../../shared/guide/library.js';
import { tablesOf } from '../../shared/kernel/tables.js';
import { Engine } from '../../shared/validation/engine.js';
import { PASSES_NOTHING } from '../../shared/validation/glance.js';
import { bytesOf, generated, runs, SAMPLES, spoiledBytes, spoiledSegments, textOf } from './mutations.js';
import { OPTIONS, outcomesOf } from './outcomes.js';

const inFull = new Library(schemas);
for (const guide of inFull.identities.map(({ id }) => inFull.guide(id)))
  for (const { segment } of guide.loops.flatMap(({ entries }) => entries))
    tablesOf(guide).once(segment, () => PASSES_NOTHING);
const atAGlance = new Library(schemas);

async function expectTheSame(content) {
  const outcomes = (library) => outcomesOf(content, { library, claims: 'verdict' });
  expect(await outcomes(atAGlance)).toEqual(await outcomes(inFull));
}

test('a glance changes no outcome of a sound file', async () => {
  for (const text of Object.values(SAMPLES)) await expectTheSame(text);
});

test('a glance changes no outcome of a spoiled file', async () => {
  const spoiled = fc.oneof({ weight: 4, arbitrary: spoiledSegments.map(textOf) }, spoiledBytes.map(bytesOf));
  await fc.assert(fc.asyncProperty(spoiled, expectTheSame), runs(500));
});

test('a glance passes no composite or qualified value that is at fault', async () => {
  const text = generated('837p', 1);
  const edits = [
    ...['11:B', '11::1', '11:B:1:', '11:B:1:X', ':B:1', '11:B:1^11:B:1', '11:B:é', '1:B:1', '11:A:1', ':'].map(
      (value) => text.replace('11:B:1', value),
    ),
    ...['ABK:99', 'BK:J029', 'ABK', 'ABK:J029:D8:20260230'].map((value) => text.replace(/ABK:\w+/, value)),
    text.replace(/XX\*\d{10}/, 'XX*1234567890'),
    text.replace(/472\*D8/, '472*RD8'),
  ];
  expect(edits).not.toContain(text);
  for (const edit of edits) await expectTheSame(edit);
});

test('a file may send more wrong qualifiers than can be remembered', async () => {
  const text = generated('837p', 700);
  let count = 0;
  const spoiled = text.replace(/DTP\*472/g, (sent) => (count++ % 2 ? `DTP*Q${count.toString(36)}` : sent));
  const before = await outcomesOf(text, { claims: 'verdict' });
  expect(JSON.stringify(await outcomesOf(spoiled, { claims: 'verdict' }))).toContain('"value":"Q2"');
  expect(count).toBeGreaterThan(1200);
  expect(await outcomesOf(text, { claims: 'verdict' })).toEqual(before);
});

test('engines that take turns find what each finds alone', () => {
  const texts = ['837p', '837i', '837d'].map((kind) => Buffer.from(generated(kind, 40, 0.3)));
  const read = (order: number[][]) => {
    const outcomes = texts.map(() => []);
    const engines = outcomes.map((list) => new Engine(OPTIONS, (outcome) => list.push(outcome)));
    for (const [index, from, to] of order) engines[index].push(texts[index].subarray(from, to));
    for (const engine of engines) engine.end();
    return outcomes;
  };
  const turns = Array.from({ length: 300 }, (_, turn) => [
    turn % 3,
    700 * ((turn / 3) | 0),
    700 * ((turn / 3 + 1) | 0),
  ]);
  expect(read(turns)).toEqual(read([[0], [1], [2]]));
});

test('an engine cannot be run from inside another', () => {
  const text = Buffer.from(generated('837p', 20));
  const inner = new Engine(OPTIONS, () => {});
  expect(() => new Engine(OPTIONS, () => inner.push(text)).push(text)).toThrow('from inside the reading of another');
});
