/** Checks the elements of one segment against its spec: SNIP 1 and 2, and the shapes of identifiers and codes. */

import type { Reach } from '../guide/compiled.js';
import { elementId } from '../guide/link-segment.js';
import {
  type ElementSpec,
  type Loop,
  type SegmentSpec,
  type Structure,
  type SyntaxNote,
  Type,
} from '../guide/model.js';
import { COUNT, FIELDS, Holds, POSITION } from '../x12/cells.js';
import { BYTES, CELLS } from '../x12/deck.js';
import type { Tape } from '../x12/tape.js';
import { CharacterSet } from './character-set.js';
import type { Context } from './context.js';
import { type Fault, faultOf, hasShape, obeys, periodFault } from './element-faults.js';
import { type Wording, wordFault, wordShape } from './element-messages.js';
import { type Detail, isError, plural, quoted } from './finding.js';
import { agreeing, atElement, atSegment, lineOf, lowerCase, nameOf, type Site, type Span } from './site.js';

export class Elements {
  private readonly tape: Tape;
  private readonly characters: CharacterSet | undefined;
  private spec!: SegmentSpec;
  private node = 0;
  private loop: Loop | undefined;
  /** Which repetition is being read, or 0 for an element that does not repeat. */
  private repetition = 0;
  /** The bounds of the member before the one being read, which qualifies it. */
  private previousFrom = 0;
  private previousTo = 0;

  constructor(
    private readonly context: Context,
    private readonly report: (finding: Detail) => void,
  ) {
    const { characters } = context.library.profile;
    this.tape = context.tape;
    this.characters = characters.set === 'any' ? undefined : new CharacterSet(characters);
  }

  check(spec: SegmentSpec, node: number, loop: Loop | undefined): void {
    const sent = CELLS[node + COUNT]!;
    const count = Math.min(sent, spec.members.length);
    this.spec = spec;
    this.node = node;
    this.loop = loop;
    let present = 0;
    for (let position = 1; position <= count; position++) if (this.element(position)) present |= 1 << position;
    if (this.characters !== undefined) this.checkCharacters(this.characters, count);
    if (sent > count) this.surplus(sent);
    this.presence(spec, present);
  }

  /** False if it is empty, or holds nothing but separators. */
  private element(position: number): boolean {
    const spec = this.spec.members[position - 1]!;
    const cell = this.node + FIELDS + 2 * position;
    const from = CELLS[cell]!;
    const to = CELLS[cell + 2]! - 1;
    if (to === from) return false;
    const holds = CELLS[cell + 1]!;
    this.previousFrom = CELLS[cell - 2]!;
    this.previousTo = from - 1;
    if (spec.repeat > 1) return this.repetitions(spec, from, to);
    if (spec.type === Type.Composite) return this.composite(spec, from, to, holds);
    this.simple(spec, from, to, holds);
    return true;
  }

  private checkCharacters(characters: CharacterSet, count: number): void {
    const { tape, node } = this;
    for (let element = 1; element <= count; element++) {
      const span = { from: tape.start(node, element), to: tape.end(node, element) };
      const stranger = characters.strangerIn(tape, span.from, span.to);
      if (stranger === undefined) continue;
      const predicate = `has the character ${quoted(stranger)}, which this payer does not take.`;
      const reach = this.context.library.profile.characters.rejects;
      this.tell(
        ['character-set', predicate],
        this.spec.members[element - 1]!,
        span,
        reach === 'claim' ? undefined : reach,
      );
    }
  }

  private simple(spec: ElementSpec, from: number, to: number, holds: number): void {
    let fault = faultOf(spec, from, to, holds);
    if (fault === undefined && spec.type === Type.Period)
      fault = periodFault(this.tape.text(this.previousFrom, this.previousTo), from, to);
    if (fault !== undefined) this.fault(fault, spec, from, to);
    if (spec.holdings !== undefined && (fault === undefined || fault === 'accent')) this.shape(spec, from, to);
  }

  /** False if it holds nothing but separators. */
  private composite(spec: ElementSpec, from: number, to: number, holds: number): boolean {
    if ((holds & Holds.Repetition) !== 0) {
      this.fault('repeat', spec, from, to);
      return true;
    }
    const { repaired: classes, component: separator } = this.tape.alphabet;
    const members = spec.composite!.members;
    let present = 0;
    for (let index = 0, start = from; start < to; index++) {
      let end = start;
      let inside = 0;
      while (end < to && BYTES[end] !== separator) inside |= classes[BYTES[end++]!]!;
      if (end > start && index >= members.length) {
        this.fault('components', spec, from, to);
        break;
      }
      if (end > start) {
        this.simple(members[index]!, start, end, inside);
        present |= 2 << index;
      }
      this.previousFrom = start;
      this.previousTo = end;
      start = end + 1;
    }
    if (BYTES[to - 1] === separator) this.context.note('surplus-separators', this.spec.id);
    if (present !== 0) this.presence(spec.composite!, present);
    return present !== 0;
  }

  private repetitions(spec: ElementSpec, from: number, to: number): boolean {
    const { alphabet } = this.tape;
    let count = 0;
    for (let start = from; start < to; ) {
      let end = start;
      let holds = 0;
      while (end < to && BYTES[end] !== alphabet.repetition) holds |= alphabet.repaired[BYTES[end++]!]!;
      if (++this.repetition > spec.repeat && end > start) {
        this.fault('repeat', spec, from, to);
        break;
      }
      if (end > start && spec.type !== Type.Composite) this.simple(spec, start, end, holds);
      if (end > start && (spec.type !== Type.Composite || this.composite(spec, start, end, holds))) count++;
      start = end + 1;
    }
    this.repetition = 0;
    if (count > 0 && count < spec.least)
      this.tell(['element-least', `must be given at least ${spec.least} times.`], spec, { from, to });
    return count > 0;
  }

  private shape(spec: ElementSpec, from: number, to: number): void {
    const tape = this.tape;
    const holdings = spec.holdings!;
    for (let index = 0; index < holdings.length; index++) {
      const { when, by, kind } = holdings[index]!;
      if (when !== undefined) {
        if (!tape.locate(this.node, by.position, by.component) || !when.hasAt(BYTES, tape.from, tape.to)) continue;
      }
      if (hasShape(kind, from, to)) return;
      this.tell(wordShape(kind, tape.text(from, to), kind.pattern.matchesAt(BYTES, from, to)), spec, { from, to });
    }
  }

  private presence(structure: Structure, present: number): void {
    if ((present & structure.requiredMask) !== structure.requiredMask) this.missing(structure, present);
    for (const note of structure.notes) if (!obeys(note, present & note.mask)) this.broken(structure, note, present);
  }

  private missing({ members }: Structure, present: number): void {
    members.forEach((member, index) => {
      if (member.required && (present & (2 << index)) === 0)
        this.tell([member.mandatory ? 'element-mandatory' : 'element-required', 'is missing.'], member);
    });
  }

  private broken({ members }: Structure, note: SyntaxNote, present: number): void {
    const named = note.members.flatMap((number) => members[number - 1] ?? []);
    const sent = named.filter((member) => present & (1 << (member.component || member.position)));
    const absent = named.filter((member) => !sent.includes(member));
    const name = (member: ElementSpec) => `the ${lowerCase(member.name)} (${member.id})`;
    // Such a fault has been reported already, in plainer words.
    if (this.context.snip > 1 && sent.some(({ type }) => type === Type.Unused)) return;
    if (note.kind === 'E') {
      const { position, component } = sent[1]!;
      this.tape.locate(this.node, position, component);
      const span = { from: this.tape.from, to: this.tape.to };
      this.tell(['element-exclusion', `cannot be sent together with ${name(sent[0]!)}.`], sent[1]!, span);
      return;
    }
    const usable = absent.filter(({ type }) => type !== Type.Unused);
    const choices = usable.length > 0 ? usable : absent;
    const oneIsEnough = note.kind === 'R' || note.kind === 'L';
    for (const member of oneIsEnough ? choices.slice(0, 1) : choices) {
      if (member.mandatory || (member.required && this.context.snip > 1)) continue;
      const because = sent[0] ? `, and is needed with ${name(sent[0])}` : '';
      const others = oneIsEnough && choices.length > 1 ? ` Send it or ${choices.slice(1).map(name).join(' or ')}.` : '';
      this.tell(['element-conditional', `is missing${because}.${others}`], member);
    }
  }

  private surplus(sent: number): void {
    const { tape, node, spec } = this;
    const site = this.site();
    const position = spec.members.length + 1;
    const span = { from: tape.start(node, position), to: tape.end(node, sent) };
    const message = `${nameOf(site)}: the ${spec.id} segment has ${plural(sent, 'element')}, but may have ${position - 1}. Look for a ${tape.alphabet.delimiters.element} inside a value.`;
    const finding = atSegment(tape, site, this.context.library.rule('element-count'), message, span);
    const value = tape.value(node, position).slice(0, 99) || undefined;
    this.report({ ...finding, element: elementId(spec.id, { position, component: 0 }), value });
  }

  private fault(fault: Fault, spec: ElementSpec, from: number, to: number): void {
    const { tape } = this;
    const format = tape.text(this.previousFrom, this.previousTo);
    this.tell(wordFault(fault, spec, tape.text(from, to), format, tape.alphabet.delimiters), spec, { from, to });
  }

  private tell([rule, predicate]: Wording, spec: ElementSpec, span?: Span, reach?: Reach): void {
    const site = this.site();
    // The dictionary's own name for a period says less than that of its segment.
    const isUnnamed = spec.type === Type.Period && spec.use?.name === undefined;
    const name = !isUnnamed ? spec.name : /(date|period|hour)s?$/i.test(this.spec.name) ? this.spec.name : 'Date';
    const message = `${nameOf(site, name)}: the ${lowerCase(name)} ${agreeing(name, predicate)}`;
    const finding = atElement(this.tape, site, this.context.library.rule(rule), message, spec, span);
    finding.reach = reach;
    if (isError(finding) && finding.snip <= 2) this.tape.markFaulty(this.node, spec.position);
    this.report(this.repetition > 0 ? { ...finding, repetition: this.repetition } : finding);
  }

  private site(): Site {
    const { tape, node, spec, loop } = this;
    const line = lineOf(loop, tape, this.context.values.nodes);
    return { id: spec.id, position: CELLS[node + POSITION]!, node, loop, spec, line };
  }
}
