import { describe, expect, test } from 'vitest';
import { library } from '../../shared/guide/shipped.js';
import { tablesOf } from '../../shared/kernel/tables.js';
import { inpatient, outpatient, professional } from '../rules/claims.js';
import { edited } from '../rules/rule-case.js';
import { checkByLists, csvList, icdCodesFile } from '../support/codes.js';

const fiscalYear = (year, ...codes) => [`icd10cm_codes_${year}.txt`, icdCodesFile(...codes)];
const on = (day) => edited(professional, [/2026081[02]/g, day]);
const found = ({ findings }) => findings.map(({ severity, rule, value }) => `${severity} ${rule} ${value}`);
const entry = ({ listsNotApplied }, id) => listsNotApplied.find(({ list }) => list === id);

test("loading the lists again adds nothing to a guide's tables, which would fill up in a function that stays warm", async () => {
  const endAfterCheck = async () => {
    await checkByLists(professional, [fiscalYear(2026, 'J069')]);
    return tablesOf(library.guide('837P')).add([]);
  };
  expect(await endAfterCheck()).toBe(await endAfterCheck());
});

describe('the date of service', () => {
  const years = [fiscalYear(2025, 'J069'), fiscalYear(2026, 'J069', 'E785')];

  test('chooses the release', async () => {
    expect(found(await checkByLists(on('20250930'), years))).toEqual(['error code-not-in-force E785']);
    const later = await checkByLists(on('20251001'), years);
    expect(found(later)).toEqual([]);
    expect(entry(later, 'icd10cm')).toBeUndefined();
  });

  test('that no release covers rejects nothing, and is reported', async () => {
    const result = await checkByLists(on('20240930'), years);
    expect(found(result)).toEqual([]);
    const gap = { list: 'icd10cm', reason: 'not-covered', claims: 1, from: '2024-09-30', to: '2024-09-30' };
    expect(entry(result, 'icd10cm')).toEqual(gap);
    expect(entry(result, 'cpt')).toEqual({ list: 'cpt', reason: 'not-loaded' });
  });

  test('that is only partly covered rejects nothing', async () => {
    const result = await checkByLists(edited(professional, ['20260810', '20240930']), [fiscalYear(2026, 'J069')]);
    expect(found(result)).toEqual([]);
    expect(entry(result, 'icd10cm')).toMatchObject({ reason: 'not-covered' });
  });

  test('of an update takes over from the release of October', async () => {
    const lists = [['icd10cm-codes-April-2026.txt', icdCodesFile('J069', 'E785')], fiscalYear(2026, 'J069')];
    expect(found(await checkByLists(on('20260331'), lists))).toEqual(['error code-not-in-force E785']);
    expect(found(await checkByLists(on('20260401'), lists))).toEqual([]);
  });

  test("is each line's own", async () => {
    const lists = [csvList('cpt', '99213,,2026-08-11', '93000,,2026-08-11')];
    expect(found(await checkByLists(professional, lists))).toEqual(['error code-not-in-force 93000']);
  });

  test("is the day of discharge for an inpatient's diagnoses, and any day for an outpatient's", async () => {
    const lists = [csvList('icd10cm', 'J189,,2026-08-11', 'R079,,2026-08-11', 'R0602,2026-08-12')];
    expect(found(await checkByLists(inpatient, lists))).toEqual(['error code-not-in-force J189']);
    expect(found(await checkByLists(outpatient, lists))).toEqual([]);
  });
});

describe.each([
  ['icd10cm', 'code-unknown E785', professional, [fiscalYear(2026, 'J069')]],
  ['place-of-service', 'place-of-service 28', edited(professional, ['11:B', '28:B']), []],
  ['state', 'state-code ZZ', edited(professional, ['SELMA*AL', 'SELMA*ZZ']), []],
])('%s', (list, finding, text, lists) => {
  test.each([
    ['reject', 'rejected', [`error ${finding}`], undefined],
    ['warn', 'accepted', [`warning ${finding}`], undefined],
    ['off', 'accepted', [], { list, reason: 'off' }],
  ])('in the mode %s leaves the claim %s', async (mode, verdict, findings, notApplied) => {
    const result = await checkByLists(text, lists, { modes: { [list]: mode } });
    expect([result.verdict, found(result), entry(result, list)]).toEqual([verdict, findings, notApplied]);
    expect(result.segments.some((segment) => segment.startsWith('STC*A2:20'))).toBe(verdict === 'accepted');
  });
});

test.each([
  ['28', []],
  ['11', ['error code-unknown 11']],
  ['2', ['error code-unknown 2']],
])('imported places of service take the place of the shipped ones: %s', async (place, findings) => {
  const text = edited(professional, ['***11:B:1*Y', `***${place}:B:1*N`]);
  expect(found(await checkByLists(text, [csvList('place-of-service', '28', '02')]))).toEqual(findings);
});

test('a wrong shape is one finding, whatever the mode', async () => {
  const text = edited(professional, ['J069', 'J06.9']);
  for (const icd10cm of ['reject', 'warn', 'off']) {
    const result = await checkByLists(text, [fiscalYear(2026, 'J069', 'E785')], { modes: { icd10cm } });
    expect(found(result)).toEqual(['error icd10cm J06.9']);
  }
});

test('below SNIP 5 no list is applied or named', async () => {
  const result = await checkByLists(professional, [fiscalYear(2026, 'J069')], { snip: 4 });
  expect([found(result), result.listsNotApplied]).toEqual([[], undefined]);
});
