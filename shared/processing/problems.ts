/** Tries a profile's screening and processing against its guides, so that a mistake fails its reading and not a file. */
import type { Library } from '../guide/library.js';
import { SchemaError } from '../guide/schema-error.js';
import { CORRECTION_FAULTS } from '../profile/back-end-format.js';
import type { ProfileFile } from '../profile/format.js';
import { extend, type Profile } from '../profile/profile.js';
import { compileReader, isProcessed, isRead } from './reading.js';

type Problem = [path: (string | number)[], message: string];

const LISTS = [
  ['postScreening', 'checks'],
  ['processing', 'edits'],
  ['processing', 'services'],
  ['riskAdjustment', 'serviceTypes'],
] as const;

export function* processingProblems(file: ProfileFile, profile: Profile, library: Library): Iterable<Problem> {
  const { postScreening, processing, preScreening, outputs } = profile;
  const tiers = [...new Set(postScreening.checks.flatMap(({ tier }) => tier ?? []))];
  if (postScreening.tier && !tiers.includes(postScreening.tier))
    yield [['postScreening', 'tier'], `no check is of this tier. There are: ${tiers.join(', ') || 'none'}`];
  const lacking = CORRECTION_FAULTS.filter((fault) => !processing.edits.some(({ on }) => on === fault));
  if (isProcessed(profile) && lacking.length > 0)
    yield [['processing', 'edits'], `needs an edit with "on" for each of ${lacking.join(', ')}`];
  if (isProcessed(profile) && !outputs.processingFile && !outputs.processingReport)
    yield [['processing'], 'needs the output processingFile or processingReport, or nobody would hear of a rejection'];
  if (preScreening.receiver !== false && preScreening.receiver.ids.some((id) => id.length > 15))
    yield [['preScreening', 'receiver'], 'an id has at most 15 characters'];
  for (const output of Object.keys(file.restoration?.businessDaysOf ?? {}))
    if (!Object.hasOwn(outputs, output)) yield [['restoration', 'businessDaysOf', output], 'there is no such output'];

  if (!(file.postScreening?.checks || file.processing || file.riskAdjustment || file.transactions)) return;
  const whole = faultOf(profile, library);
  // Each is then tried alone, to name its line.
  const bare = extend(profile, {
    postScreening: { checks: [] },
    processing: { ...library.base.profile.processing, edits: processing.edits.filter(({ on }) => on) },
    riskAdjustment: { serviceTypes: [] },
  });
  let isNamed = false;
  for (const [section, key] of LISTS) {
    const given: Partial<Record<string, unknown>> = file[section] ?? {};
    for (const [index, one] of ((given[key] ?? []) as { guide?: string[] }[]).entries()) {
      const stranger = one.guide?.find((name) => !library.identities.some(({ id }) => id === name));
      const fault = stranger
        ? `there is no guide ${stranger}`
        : whole && faultOf(extend(bare, { [section]: { [key]: [one] } }), library);
      if (fault) yield [[section, key, index], fault];
      isNamed ||= Boolean(fault);
    }
  }
  if (whole && !isNamed) yield [[file.processing ? 'processing' : 'transactions'], whole];
}

function faultOf(profile: Profile, library: Library): string | undefined {
  for (const { id } of library.identities.filter((one) => one.set === '837' && isRead(profile, one))) {
    const guide = library.guide(id);
    try {
      // In a copy, so that the trial leaves no rows in the guide's own tables.
      const copy = { ...guide };
      for (const loop of guide.loops.filter(({ isClaim }) => isClaim)) compileReader(profile, copy, loop);
    } catch (error) {
      if (error instanceof SchemaError || error instanceof SyntaxError) return `in guide ${id}: ${error.message}`;
      throw error;
    }
  }
  return undefined;
}
