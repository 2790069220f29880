import { expect, test } from 'vitest';
import { professional } from '../rules/claims.js';
import { checkWith, libraryUnder } from '../support/schemas.js';

const library = libraryUnder('{ name: plan, extends: default, characters: { set: basic } }');
const rulesOf = async (text) =>
  (await checkWith(library, text, { acknowledges: false })).findings.map(({ rule }) => rule);

test.each([':', '>', '\x1f', '§'])('the component separator %j is no character of a value', async (mark) => {
  const withMark = (text) => text.replaceAll(':', mark);
  const usual = await rulesOf(withMark(professional));
  expect(usual).not.toContain('character-set');
  // A fault elsewhere in the segment has all of it looked at closely.
  expect(await rulesOf(withMark(professional.replace('CLM*A1*', 'CLM*A#1*')))).toEqual([...usual, 'character-set']);
});
