/**
 * A run of outcomes as text. Most are providers and sound claims, whose fields only the 277CA needs, so these stand apart
 * from the JSON of the rest, in a form that is several times quicker to write and to read.
 */
import type { ClaimOutcome, Outcome } from './outcome.js';

export interface PackedRun {
  /** JSON, in which one claim without fields stands for sound claims that follow one another. */
  notable: string;
  /** A line of JSON with the providers. Then a letter for each outcome, and after a sound claim's a length and its values. */
  values: string;
}

const [NOTABLE, PROVIDER, FIRST_CLAIM, NEXT_CLAIM] = ['n', 'p', 'f', 'c'];

const isSound = (outcome: Outcome): outcome is ClaimOutcome & { packed: string } =>
  outcome.kind === 'claim' && outcome.packed !== undefined && !outcome.findings && !outcome.gaps;

export function packRun(run: Outcome[]): PackedRun {
  const notable: Outcome[] = [];
  const providers: Outcome[] = [];
  let values = '';
  let isInSeries = false;
  for (const outcome of run) {
    if (isSound(outcome)) {
      if (!isInSeries) notable.push({ kind: 'claim' });
      const { packed } = outcome;
      values += (isInSeries ? NEXT_CLAIM : FIRST_CLAIM) + String.fromCharCode(packed.length >> 7, packed.length & 127);
      values += packed;
      isInSeries = true;
    } else if (outcome.kind === 'provider') {
      providers.push(outcome);
      values += PROVIDER;
    } else {
      notable.push(outcome);
      values += NOTABLE;
      isInSeries = false;
    }
  }
  return { notable: JSON.stringify(notable), values: `${JSON.stringify(providers)}\n${values}` };
}

export const unpackNotable = (notable: string): Outcome[] => JSON.parse(notable);

export function unpackRun({ notable, values }: PackedRun): Outcome[] {
  let at = values.indexOf('\n') + 1;
  const providers = unpackNotable(values.slice(0, at)).reverse();
  const others = unpackNotable(notable).reverse();
  const nextValues = () => {
    const length = (values.charCodeAt(at) << 7) | values.charCodeAt(at + 1);
    at += 2 + length;
    return values.slice(at - length, at);
  };
  const run: Outcome[] = [];
  while (at < values.length) {
    const letter = values[at++];
    if (letter === FIRST_CLAIM) others.pop();
    if (letter === NOTABLE || letter === PROVIDER) run.push((letter === NOTABLE ? others : providers).pop()!);
    else run.push({ kind: 'claim', packed: nextValues() });
  }
  return run;
}
