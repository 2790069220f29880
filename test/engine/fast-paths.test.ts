import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import schemas from '#schemas';
import { Library } from '../../shared/guide/library.js';
import { tablesOf } from '../../shared/kernel/tables.js';
import { Elements } from '../../shared/validation/elements.js';
import { Engine } from '../../shared/validation/engine.js';
import { PASSES_NOTHING } from '../../shared/validation/glance.js';
import { fixture } from '../support/engine.js';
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

test('a sound claim passes at a glance', async () => {
  const check = vi.spyOn(Elements.prototype, 'check');
  try {
    for (const kind of ['837p', '837i', '837d']) await outcomesOf(generated(kind, 300), { library: atAGlance });
    expect(check.mock.calls.map(([{ id }]) => id)).toEqual([]);
    await outcomesOf(generated('837p', 1), { library: inFull });
    expect(check).toHaveBeenCalled();
  } finally {
    check.mockRestore();
  }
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

const DAYS =
  '20240229 20250229 19000229 20000229 20260431 20261301 20260001 20260100 17991231 18000101 2026081/ 2026081:';
const TIMES = '0000 2359 2400 0060 093 09300 093059 09:3';
const EDGES = [
  [/(?<=DMG\*D8\*)\d+/, `${DAYS} 260817 202608170`],
  [/(?<=BHT(\*[\w-]+){3}\*)\d+/, `${DAYS} 260817`],
  [/(?<=BHT(\*[\w-]+){4}\*)\d+/, TIMES],
  [/(?<=DTP\*434\*RD8\*)[\d-]+/, '20260801-20260801 20260802-20260801 20260801+20260802 20260801-20260832 20260801'],
  [/(?<=DTP\*435\*)\w+\*\d+/, 'DT*202608012359 DT*202608012400 DT*20260801 D8*202608010930 TM*0930 D6*260801'],
  [/(?<=DTP\*096\*TM\*)\d+/, TIMES],
  [
    /(?<=CLM\*[\w-]+\*)[\d.]+/,
    `1. .5 . 1.50 1.500 1.505 1.2.3 -1 - 1-1 ${'9'.repeat(10)} ${'9'.repeat(11)} 99999999.99`,
  ],
  [/(?<=LX\*)1/, '01 1. 1.0 -1 999999 1000000'],
  [/(?<=\*UN\*)[\d.]+/, `0.001 1.00001 ${'9'.repeat(15)} ${'9'.repeat(16)} ${'9'.repeat(14)}.9`],
  [/(?<=NM1\*IL\*1\*)\w+/, `${'A'.repeat(60)} ${'A'.repeat(61)} A:B A^B A\x7f`],
  [/(?<=N4\*[\w ]+\*)\w+/, 'A ALA'],
  [/(?<=CLM.*\*A\*)Y/, 'y YY Y\0 YYYYYYYY YYYYYYYYY'],
];

test.each(EDGES)('a glance judges the edge values at %s as the full check does', async (place, values) => {
  const text = fixture('837i-complete.x12');
  expect(text).toMatch(place);
  for (const value of values.split(' ')) await expectTheSame(text.replace(place, value));
});

test('splitting a block at a time gives what splitting byte by byte does', async () => {
  // An onlooker sees each segment, so the kernel reads none by itself.
  const onlooker = { outcome() {}, segment() {} };
  const expectTheSameSplit = async (content) => {
    expect(await outcomesOf(content)).toEqual(await outcomesOf(content, { onlooker }));
  };
  const text = generated('837p', 1);
  for (let length = 20; length < 70; length++)
    for (const end of [' *B', ':*B', '*B ', '*B*', '^B', 'é'])
      await expectTheSameSplit(text.replace(/N3\*[^~]+/, `N3*${'A'.repeat(length)}${end}`));
  await fc.assert(fc.asyncProperty(spoiledBytes.map(bytesOf), expectTheSameSplit), runs(300));
});

test('the units that the kernel passes by itself have nothing to tell', async () => {
  // Where claims are given as JSON, it passes none.
  const findingsIn = async (text, claims) =>
    (await outcomesOf(text, { claims })).flatMap(({ kind, findings, inherited }) =>
      findings || inherited ? [{ kind, findings, inherited }] : [],
    );
  const expectTheSameFindings = async (text) => {
    expect(await findingsIn(text, 'verdict')).toEqual(await findingsIn(text, 'json'));
  };
  const sound = generated('837p', 12);
  const lateFaults = [
    [/(.*)\*AL\*\d+~/s, '$1*XQ*35216~'],
    [/(.*\*22\*)0~/s, '$11~'],
    [/(.*NM1\*85.*?\*XX\*)\d+/s, '$11234567890'],
  ].map(([pattern, edit]) => sound.replace(pattern, edit));
  for (const text of lateFaults) {
    expect(await findingsIn(text, 'verdict')).not.toEqual([]);
    await expectTheSameFindings(text);
  }
  await fc.assert(fc.asyncProperty(spoiledSegments.map(textOf), expectTheSameFindings), runs(200));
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
