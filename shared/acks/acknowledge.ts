/** Writes one kind of acknowledgment for a file, and checks it against its own guide on the way out. */
import type { Catalog } from '../codes/catalog.js';
import type { Library } from '../guide/library.js';
import { elementAt } from '../guide/link-segment.js';
import type { Place } from '../guide/model.js';
import { Cursor } from '../validation/cursor.js';
import { Engine } from '../validation/engine.js';
import { isError } from '../validation/finding.js';
import type { InterchangeRecord, Ledger } from '../validation/ledger.js';
import type { Outcomes } from '../validation/outcome.js';
import type { Chunks } from '../x12/chunks.js';
import { LIMITS } from '../x12/limits.js';
import { Writer } from '../x12/writer.js';
import { type AnswerType, headingOf, type Particulars, typesFor, wantsTa1 } from './answers.js';
import { type AllowedCodes, ClaimAnswer } from './claim-answer.js';
import { SyntaxAnswer } from './syntax-answer.js';
import { writeTa1 } from './ta1.js';

/** A file that has been through its first pass. `outcomes` starts another. */
export interface Judged {
  library: Library;
  ledger: Ledger;
  /** Of the code lists that judged it. Absent where SNIP 5 was not checked. */
  catalog?: Catalog | undefined;
  outcomes(): Outcomes;
  /** A quicker pass, if there is one. In it, one claim without fields may stand for several sound ones, and providers may be left out. */
  notable?(): Outcomes;
}

/**
 * Throws before the stream ends if the result is not valid, so that it is never delivered. With `only`, it answers just
 * the interchange that has this number in the file.
 */
export function acknowledge(type: AnswerType, judged: Judged, particulars: Particulars, only?: number): Chunks {
  return checked(type, write(type, judged, particulars, only), judged.library, particulars);
}

/** Passes on what we wrote, and throws before its end if it breaks its guide. */
export async function* checked(
  type: string,
  text: Chunks,
  library: Library,
  particulars: Pick<Particulars, 'stamp'>,
  snip = 2,
): Chunks {
  const options = { library: library.base, limits: LIMITS, snip, today: Number(particulars.stamp.date) };
  const engine = new Engine({ ...options, claims: 'verdict' }, (outcome) => {
    const error = (outcome.kind === 'findings' ? outcome.findings : []).find(isError);
    // The message would hold patient data, and this one is logged.
    if (error)
      throw new Error(
        `The ${type} breaks rule ${error.rule} at ${error.element ?? error.segment}, segment ${error.position}.`,
      );
  });
  for await (const chunk of text) {
    engine.push(chunk);
    if (chunk.length > 0) yield chunk;
  }
  engine.end();
}

async function* write(
  type: AnswerType,
  { library, ledger, outcomes, notable = outcomes }: Judged,
  particulars: Particulars,
  only?: number,
): Chunks {
  const { profile } = library;
  const out = new Writer(profile.upperCase);
  const start = (record: InterchangeRecord, interchange: number) => {
    const isDue = (only ?? interchange) === interchange && typesFor(record, profile).includes(type);
    if (isDue) out.startInterchange(headingOf(record, { interchange, type }, particulars, profile));
    return isDue;
  };
  if (type === 'ta1') {
    ledger.interchanges.forEach((record, interchange) => {
      if (!start(record, interchange)) return;
      writeTa1(out, record, particulars.stamp);
      out.endInterchange();
    });
    yield out.drain();
    return;
  }

  const at = new Cursor(ledger);
  const body =
    type === '277ca'
      ? new ClaimAnswer(out, at, particulars, allowedCodes(library.base), profile.acknowledgments)
      : new SyntaxAnswer(type, out, at, profile.acknowledgments);
  let isAnswering = false;
  for await (const run of type === '277ca' ? outcomes() : notable()) {
    for (const outcome of run) {
      at.take(outcome);
      if (outcome.kind === 'interchange') {
        isAnswering = start(at.interchange, at.index);
        const hasTa1 = type !== '277ca' && profile.acknowledgments.ta1Inside && wantsTa1(at.interchange, profile);
        if (isAnswering && hasTa1) writeTa1(out, at.interchange, particulars.stamp);
      } else if (isAnswering && outcome.kind === 'end' && outcome.level === 'interchange') {
        out.endInterchange();
        isAnswering = false;
      } else if (isAnswering) body.take(outcome);
    }
    yield out.drain();
  }
}

function allowedCodes(library: Library): AllowedCodes {
  const line = library.guide('277CA').loops.find(({ id }) => id === '2220D');
  const codesAt = (id: string, place: Place) => {
    const entry = line?.entries.find(({ segment }) => segment.id === id);
    return (entry && elementAt(entry.segment, place)?.codes?.codes) ?? [];
  };
  return {
    entities: codesAt('STC', { position: 1, component: 3 }),
    procedureQualifiers: codesAt('SVC', { position: 1, component: 1 }),
  };
}
