/** A summary's sound claims are written from stencils. Claims given as JSON never are, so they show what is right. */
import { expect, test, vi } from 'vitest';
import { acknowledge } from '../../shared/acks/acknowledge.js';
import { trialParticulars } from '../../shared/acks/trial.js';
import { judge, memorySpool } from '../../shared/validation/judge.js';
import { collect, sourceOf } from '../../shared/x12/chunks.js';
import { Stencil } from '../../shared/x12/stencil.js';
import { generated } from '../engine/mutations.js';
import { OPTIONS } from '../engine/outcomes.js';
import { libraryUnder } from '../support/schemas.js';

async function answerTo(text, options) {
  const judged = await judge(sourceOf(text), { ...OPTIONS, ...options }, memorySpool());
  const particulars = trialParticulars({ date: '20260915', time: '1200' }, judged.library.profile);
  return String(await collect(acknowledge('277ca', judged, particulars)));
}

async function expectTheSame(text, options = {}) {
  const answer = await answerTo(text, { ...options, claims: 'summary' });
  expect(answer).toBe(await answerTo(text, { ...options, claims: 'json' }));
  return answer;
}

test.each(['837p', '837i', '837d'])('every sound claim of an %s that has a date comes from a stencil', async (kind) => {
  const fill = vi.spyOn(Stencil.prototype, 'fill');
  try {
    const answer = await expectTheSame(generated(kind, 200));
    expect(fill).toHaveBeenCalledTimes(answer.match(/DTP\*472\*R?D8\*20/g).length);
  } finally {
    fill.mockRestore();
  }
});

const one = generated('837p', 1);

test.each([
  ['150.00', '150'],
  ['100', '100'],
  ['150.50', '150.5'],
  ['150.05', '150.05'],
  ['150.', '150'],
  ['150.500', '150.5'],
  ['0150', '150'],
  ['.5', '0.5'],
  ['0', '0'],
])('a charge of %s is repeated as %s', async (sent, repeated) => {
  const answer = await expectTheSame(one.replace(/(CLM\*[^*]+\*)[\d.]+/, `$1${sent}`), { snip: 2 });
  expect(answer).toContain(`*20260915*WQ*${repeated}~REF*1K`);
});

test.each([
  ['no first name', /(NM1\*IL\*1\*\w+\*)\w+/, '$1', /NM1\*QC\*1\*\w+\*{5}MI/],
  ['no member id', /(NM1\*IL\*1\*\w+\*\w+)[^~]*/, '$1', /MI\*UNKNOWN~/],
  ['a leading blank', /(NM1\*IL\*1\*)/, '$1 ', /NM1\*QC\*1\*[A-Z]/],
  ['an accent', /(NM1\*IL\*1\*)/, '$1É', /NM1\*QC\*1\*E/],
  ['several days', /472\*D8\*\d+/, '472*RD8*20260101-20260102', /DTP\*472\*RD8\*20260101-/],
  ['frequency 7', /:B:1/, ':B:7', /STC\*A2/],
])('a claim with %s', async (_, pattern, edit, shown) => {
  expect(one).toMatch(pattern);
  expect(await expectTheSame(one.replace(pattern, edit), { snip: 2 })).toMatch(shown);
});

test("a profile's delimiters and statuses hold for stencils too", async () => {
  const library = libraryUnder(`
    name: plan
    extends: default
    delimiters: { outbound: { element: '|', component: '>', repetition: '^', segment: '~' } }
    acknowledgments: { acceptedCorrection: 'A1:19' }`);
  const text = generated('837p', 3)
    .replace(/(NM1\*IL\*1\*)/, '$1A|')
    .replace(/(.*):B:1/s, '$1:B:7');
  expect(await expectTheSame(text + generated('837i', 2, 0, 2), { library, snip: 2 })).toMatch(
    /NM1\|QC\|1\|A [A-Z].*STC\|A1>19\|20260915/s,
  );
});
