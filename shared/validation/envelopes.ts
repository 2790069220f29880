/** Follows ISA, GS and ST and their trailers, and hands each transaction set's segments to its guide's walker. */

import { isDate, isTime } from '../x12/dates.js';
import { textOf } from '../x12/encoding.js';
import type { InterchangeHeader } from '../x12/interchange-header.js';
import { Refusal } from '../x12/refusal.js';
import { GE, GS, IEA, LAST_ENVELOPE_CODE, SE, ST } from '../x12/segment-ids.js';
import { elementsOf } from '../x12/segments.js';
import type { Context } from './context.js';
import { type Detail, findingOf, isError, plural, quoted } from './finding.js';
import type { Frame } from './frame.js';
import { chooseGuide, objectToGroup } from './guide-choice.js';
import { checkInterchangeHeader } from './interchange-checks.js';
import { answersUs } from './ledger.js';
import type { Level } from './outcome.js';
import { Unguided } from './unguided.js';
import { Walker, type WalkerState } from './walker.js';

/** An envelope that is open: its header, and how many of the next kind have been seen in it. */
interface Open {
  values: string[];
  count: number;
}

export interface EnvelopeState {
  open: Partial<Record<Level, Open>>;
  interchanges: number;
  walker?: WalkerState & { guide: string };
}

const TRAILERS = {
  interchange: { id: 'IEA', header: 'ISA13', at: 13, rule: 'iea', counts: 'functional group', name: 'interchange' },
  group: { id: 'GE', header: 'GS06', at: 6, rule: 'ge', counts: 'transaction set', name: 'functional group' },
  set: { id: 'SE', header: 'ST02', at: 2, rule: 'se', counts: 'segment', name: 'transaction set' },
} as const;

/** Optional requests for delivery services, which may follow an ISA. */
const INTERCHANGE_SERVICES = /^(ISB|ISE|TA3)$/;
const LONGEST_VALUE = 100;

export class Envelopes {
  private open: EnvelopeState['open'] = {};
  /** The open set, apart from the others as every segment counts in it. */
  private set: Open | undefined;
  private interchanges = 0;
  private walker: Walker | undefined;
  private readonly walkers = new Map<string, Walker>();
  private readonly unguided: Unguided;
  private isStraying = false;
  private tellsSegments = false;

  constructor(private readonly context: Context) {
    this.unguided = new Unguided(context);
  }

  interchange({ values: raw, dialect: { delimiters } }: InterchangeHeader): void {
    const { context } = this;
    this.abandon('interchange');
    if (++this.interchanges > context.limits.interchanges)
      throw new Refusal(
        'over-limit',
        `The file holds more than the limit of ${plural(context.limits.interchanges, 'interchange')}.`,
      );
    const sent = raw.map(textOf);
    const values = sent.map((value) => value.replace(/^ +| +$/g, ''));
    const findings = checkInterchangeHeader(context.library, sent, values, delimiters);
    // ISA02 and ISA04 may hold a password, and outcomes are stored.
    const kept = values.slice(0, 17).map((value, element) => (element === 2 || element === 4 ? '' : value));
    this.open.interchange = { values: kept, count: 0 };
    this.isStraying = false;
    context.emit({ kind: 'interchange', values: kept, delimiters });
    for (const finding of findings) this.tell(finding);
    if (!delimiters.segment) this.end('interchange');
  }

  segment(): void {
    const code = this.context.tape.code;
    const set = this.set;
    if (set === undefined || (code > 0 && code <= LAST_ENVELOPE_CODE)) this.control(code);
    else {
      if (this.walker !== undefined) this.walker.step(++set.count);
      else this.unguided.step(this.open.group!.values[8]?.slice(2, 6) ?? '', ++set.count);
      if (this.tellsSegments)
        this.context.emit({ kind: 'segment', elements: elementsOf(this.context.tape), position: set.count });
    }
  }

  readOn(from: number, limit: number): number {
    const { walker, set } = this;
    if (!walker || !set || this.tellsSegments) return from;
    const end = walker.readOn(from, limit, set.count);
    set.count = walker.position;
    return end;
  }

  get openFrames(): Frame[] | undefined {
    return this.walker?.openFrames;
  }

  /** The input has ended. */
  finish(): void {
    this.abandon('interchange');
  }

  /** As it was before the current segment. */
  save(): EnvelopeState {
    const { walker, set, interchanges } = this;
    const open = structuredClone({ ...this.open, set: set && { ...set, count: (walker?.position ?? set.count) - 1 } });
    return { open, interchanges, walker: walker && { guide: walker.guide.id, ...walker.save() } };
  }

  restore({ open, interchanges, walker }: EnvelopeState): void {
    this.open = structuredClone(open);
    this.set = this.open.set;
    this.interchanges = interchanges;
    this.walker = walker && this.walkerOf(walker.guide);
    if (walker) this.walker?.restore(walker);
    this.showEnvelopes();
  }

  private control(code: number): void {
    const { tape } = this.context;
    const values = tape
      .values(tape.current)
      .slice(0, 12)
      .map((value) => value.slice(0, LONGEST_VALUE));
    const { group, set } = this.open;
    const wasStraying = this.isStraying;
    this.isStraying = false;
    if (code === ST && group) this.startSet(group, values);
    else if (code === SE && set) this.close('set', values);
    else if (code === GS) this.startGroup(values);
    else if (code === GE && group) this.close('group', values);
    else if (code === IEA) this.close('interchange', values);
    else if (set) {
      set.count++;
      this.fault('set-security', 'X12 security segments are not supported.', values);
    } else if (values[0] === 'TA1' && !group) {
      this.context.emit({ kind: 'ta1', elements: values });
      this.unguided.step('5010', 1);
    } else if (group && /^S[13][SE]$/.test(values[0]!))
      this.fault('group-security', 'X12 security segments are not supported.', values);
    else if (group || !INTERCHANGE_SERVICES.test(values[0]!)) {
      this.isStraying = true;
      if (wasStraying) return;
      const where = group ? 'any transaction set. An ST' : 'any functional group. A GS';
      this.fault(
        'control-structure',
        `The segment ${quoted(values[0]!)} stands outside ${where} is missing before it.`,
        values,
      );
    }
  }

  private startGroup(values: string[]): void {
    this.abandon('group');
    this.open.interchange!.count++;
    const [, type = '', sender = '', receiver = '', date = '', time = '', number = '', agency = '', version = ''] =
      values;
    const isParty = (id: string) => id.length >= 2 && id.length <= 15;
    const tests: [element: number, isSound: boolean, wanted: string][] = [
      [2, isParty(sender), "the sender's code, of 2 to 15 characters"],
      [3, isParty(receiver), "the receiver's code, of 2 to 15 characters"],
      [4, isDate(date) && (date.length === 8 || version < '004010'), 'a real date written CCYYMMDD'],
      [5, isTime(time), 'a time of day written HHMM'],
      [7, agency === 'X' || agency === 'T', 'X'],
      [9, values.length <= 9, 'left out'],
    ];
    for (const [element, isSound, wanted] of tests) if (!isSound) this.wrong('gs-invalid', values, element, wanted);

    this.open.group = { values, count: 0 };
    this.context.emit({ kind: 'group', values });
    if (!/^\d{1,9}$/.test(number)) this.wrong('gs-number', values, 6, 'one to nine digits');
    const objection = objectToGroup(this.context.library, type, version);
    if (objection) this.fault(objection[0], objection[1], values, objection[2]);
  }

  private startSet(group: Open, values: string[]): void {
    this.abandon('set');
    this.context.boundary?.();
    group.count++;
    const { id, objection } = chooseGuide(this.context.library, group.values, values);
    this.set = this.open.set = { values, count: 1 };
    this.context.emit({ kind: 'set', values, guide: id });
    if (objection) this.fault(objection[0], objection[1], values, objection[2]);
    if (!/^.{4,9}$/.test(values[2] ?? '')) this.wrong('st-number', values, 2, 'four to nine characters, such as 0001');
    if (values.length > 4) this.wrong('st-version', values, 4, 'left out');
    this.walker = id === undefined ? undefined : this.walkerOf(id);
    this.showEnvelopes();
    this.walker?.start();
  }

  private showEnvelopes(): void {
    const { claims, segmentsOf } = this.context;
    const guide = this.walker?.guide.id ?? '';
    const isWanted = /^27[06]/.test(guide) || answersUs(this.open.group?.values[1]);
    this.tellsSegments = guide === segmentsOf || (claims === 'json' && isWanted);
    this.context.values.envelopes = Object.values(this.open).flatMap((open) => (open ? [open.values] : []));
  }

  private close(level: Level, values: string[]): void {
    if (level !== 'set') this.abandon(level === 'group' ? 'set' : 'group');
    const open = this.open[level]!;
    if (level === 'set') open.count++;
    this.walker?.finish(open.count, true);

    const { id, header, at, rule, counts, name } = TRAILERS[level];
    const [, declared = '', number = ''] = values;
    const own = open.values[at] ?? '';
    if (!/^\d{1,10}$/.test(declared) || Number(declared) !== open.count)
      this.fault(
        `${rule}-count`,
        `${id}01 is ${quoted(declared)}, but the ${name} has ${plural(open.count, counts)}.`,
        values,
        1,
      );
    else if (level === 'group' && open.count === 0)
      this.fault('ge-count', 'The functional group holds no transaction set.', values, 1);
    const isSame =
      number === own || (level !== 'set' && /^\d+ \d+$/.test(`${number} ${own}`) && Number(number) === Number(own));
    if (!isSame) this.wrong(`${rule}-number`, values, 2, `the same as ${header}, ${quoted(own)}`);
    else if (values.length > 3) this.wrong(`${rule}-number`, values, 3, 'left out');
    this.end(level, declared);
  }

  /** Ends an envelope, and those in it, that have no trailer. */
  private abandon(level: Level, isCutShort = false): void {
    if (!this.open[level]) return;
    const { set } = this;
    if (level !== 'set') this.abandon(level === 'group' ? 'set' : 'group', isCutShort || level === 'interchange');
    this.walker?.finish((set?.count ?? 0) + 1, false);
    const { id, rule, name } = TRAILERS[level];
    const where = set ? ` after segment ${set.count} of transaction set ${quoted(set.values[2] ?? '')}` : '';
    const cause = level === 'interchange' ? ` The file may have been cut short${where}.` : '';
    const message = `The ${name} does not end in ${id === 'GE' ? 'a' : 'an'} ${id} segment.${cause}`;
    // An interchange that was cut short is one fault, however many envelopes it leaves open.
    if (!isCutShort) this.fault(`${rule}-missing`, message, [id]);
    this.end(level);
  }

  private end(level: Level, declared?: string): void {
    this.open[level] = this.set = this.walker = undefined;
    this.context.emit({ kind: 'end', level, declared });
  }

  private walkerOf(id: string): Walker {
    const walker = this.walkers.get(id) ?? new Walker(this.context, this.context.library.guide(id));
    this.walkers.set(id, walker);
    return walker;
  }

  private wrong(rule: string, values: string[], element: number, wanted: string): void {
    const sent = values[element] ? quoted(values[element]) : 'empty';
    this.fault(rule, `${values[0]}0${element} is ${sent}, but it must be ${wanted}.`, values, element);
  }

  private fault(rule: string, message: string, values: string[], element?: number): void {
    const place =
      element === undefined ? {} : { element: `${values[0]}0${element}`, value: values[element] || undefined };
    this.tell(
      findingOf(this.context.library.rule(rule), message, { segment: values[0], position: this.set?.count, ...place }),
    );
  }

  private tell(finding: Detail): void {
    if (finding.snip > this.context.snip) return;
    this.context.emit({ kind: 'findings', findings: [finding], rejects: isError(finding) || undefined });
  }
}
