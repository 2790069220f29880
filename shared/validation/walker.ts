/** Guides the kernel through a transaction set, and says what is wrong wherever that finds something amiss. */

import type { Entry, Guide, Loop } from '../guide/model.js';
import { type Guidance, host, kernel } from '../kernel/kernel.js';
import { FIRST_FREE_SLOT, Register } from '../kernel/layout.js';
import { NONE_FITS } from '../kernel/rows.js';
import { positionOfMissing } from '../rules/locate.js';
import { FIRSTS, POSITION } from '../x12/cells.js';
import { digitsAt } from '../x12/dates.js';
import { BYTES, CELLS, REGISTERS } from '../x12/deck.js';
import { formatBytes } from '../x12/limits.js';
import { Refusal } from '../x12/refusal.js';
import { LAST_ENVELOPE_CODE } from '../x12/segment-ids.js';
import type { Tape } from '../x12/tape.js';
import type { Context } from './context.js';
import { Elements } from './elements.js';
import type { Detail } from './finding.js';
import { Frame, type FrameState } from './frame.js';
import { place } from './placement.js';
import { fitting, type Routes, routesOf } from './routes.js';
import { StructureFindings } from './structure-findings.js';
import { Units } from './units.js';

export interface WalkerState {
  frames: FrameState[];
  lastLevel: number;
  claims: number;
}

export class Walker implements Guidance {
  private readonly tape: Tape;
  private readonly frames: Frame[];
  private readonly routes: Routes;
  private readonly units: Units;
  private readonly elements: Elements;
  private readonly findings: StructureFindings;
  /** The last HL01, if it was too large for its register. */
  private hugeLevel = 0;
  private claims = 0;
  /** A run of unexpected segments is one fault. No shard starts inside a run, so this need not be saved. */
  private lastUnexpected = 0;

  constructor(
    private readonly context: Context,
    readonly guide: Guide,
  ) {
    this.tape = context.tape;
    this.frames = Array.from({ length: FIRST_FREE_SLOT }, (_, depth) => new Frame(guide.loops, depth));
    this.routes = routesOf(guide, context.library.profile);
    this.units = new Units(context, guide, this.frames);
    this.elements = new Elements(context, (finding) => this.report(finding));
    this.findings = new StructureFindings(context);
  }

  /** That of the current segment in its set. */
  get position(): number {
    return REGISTERS[Register.Position]!;
  }

  get openFrames(): Frame[] {
    return this.frames.slice(0, this.depth + 1);
  }

  /** The current segment is the ST. */
  start(): void {
    this.lastUnexpected = this.claims = 0;
    this.context.values.owners = [];
    this.begin();
    this.enter(1);
    kernel.start(this.routes.loopRowOf(this.guide.root));
  }

  /** Takes the current segment. */
  step(position: number): void {
    this.enter(position);
    kernel.step();
  }

  /** As `ReaderSink.readOn`. `position` is that of the last segment taken. */
  readOn(from: number, limit: number, position: number): number {
    this.enter(position);
    return kernel.readOn(from, limit, this.context.limits.segmentBytes, LAST_ENVELOPE_CODE);
  }

  /** `position` is that of the SE. Without one the set was cut off, and what it lacks is no news. */
  finish(position: number, isWhole: boolean): void {
    this.enter(position);
    while (this.depth >= 0) kernel.close(isWhole);
  }

  save(): WalkerState {
    return {
      frames: this.openFrames.map((frame) => frame.save()),
      lastLevel: this.lastLevel,
      claims: this.claims,
    };
  }

  restore({ frames, lastLevel, claims }: WalkerState): void {
    frames.forEach((state, depth) => {
      this.tape.nodes[depth] = state.node;
      this.frames[depth]!.restore(state, this.routes.loopRowOf(this.guide.loops[state.loop]!));
    });
    this.begin();
    REGISTERS[Register.Depth] = frames.length - 1;
    this.lastLevel = lastLevel;
    this.claims = claims;
  }

  learn(depth: number, row: number, qualifier: number): void {
    this.routes.learn(this.tape, this.frames[depth]!.loop, row, qualifier);
  }

  /** The first entry ahead that the segment fits and that has room, or else the first that it fits. */
  choose(depth: number): number {
    const frame = this.frames[depth]!;
    const ahead = fitting(this.tape, frame.loop).filter((entry) => entry.rank >= frame.rank);
    const hasRoom = ({ index, repeat }: Entry) =>
      CELLS[frame.node + FIRSTS + index] === 0 || frame.count(index) < repeat;
    const entry = ahead.find(hasRoom) ?? ahead[0];
    return entry ? this.routes.rowOf(entry) : NONE_FITS;
  }

  boundary(): void {
    this.context.boundary?.();
  }

  judge(row: number, node: number): void {
    const entry = this.routes.entryAt(row);
    const { loop } = this.frames[this.depth]!;
    if (entry.notUsed) this.report(this.findings.notUsed(loop, entry, node));
    else this.elements.check(entry.segment, node, loop);
  }

  tooMany(depth: number, row: number): void {
    this.report(this.findings.tooMany(this.frames[depth]!.loop, this.routes.entryAt(row), this.tape.current));
  }

  lacks(depth: number, index: number): void {
    const { loop, node } = this.frames[depth]!;
    const entry = loop.entries[index]!;
    const position = positionOfMissing(this.tape, loop, node, entry);
    const isAbsent = CELLS[node + FIRSTS + index] === 0;
    this.report(isAbsent ? this.findings.missing(loop, entry, position) : this.findings.tooFew(loop, entry, position));
  }

  judgeLevel(): void {
    this.checkLevel(this.frames[this.depth]!.loop, this.tape.current);
  }

  claimOpens(): void {
    const { claims, library } = this.context;
    if (claims === 'scan') REGISTERS[Register.IsSkimming] = 1;
    if (this.claims++ === library.profile.limits.claimsPerSet)
      this.report(this.findings.tooManyClaims(this.frames[this.depth]!.loop, this.tape.current, this.claims - 1));
  }

  seal(depth: number): void {
    this.units.seal(this.frames[depth]!);
  }

  unitEnds(depth: number, isWhole: number): void {
    const frame = this.frames[depth]!;
    if (this.isSkimming) REGISTERS[Register.IsSkimming] = 0;
    else {
      if (isWhole && frame.loop.isLevel) this.checkChildren(frame);
      this.units.close(frame, isWhole === 1);
    }
    this.units.forget(frame);
  }

  overLimit(): void {
    throw new Refusal('over-limit', `One claim or loop is larger than the limit of ${formatBytes(this.tape.limit)}.`);
  }

  private get depth(): number {
    return REGISTERS[Register.Depth]!;
  }

  private get lastLevel(): number {
    const number = REGISTERS[Register.LastLevel]!;
    return number < 0 ? this.hugeLevel : number;
  }

  private set lastLevel(number: number) {
    this.hugeLevel = number;
    REGISTERS[Register.LastLevel] = number < 1e9 ? number : -2;
  }

  private get isSkimming(): boolean {
    return REGISTERS[Register.IsSkimming] !== 0;
  }

  private begin(): void {
    REGISTERS[Register.WantsBoundaries] = Number(
      this.guide.claims !== undefined && this.context.boundary !== undefined,
    );
    this.units.start();
  }

  private enter(position: number): void {
    host.guidance = this;
    this.units.enter();
    REGISTERS[Register.Position] = position;
  }

  private take(depth: number, entry: Entry): number {
    return kernel.take(depth, this.routes.rowOf(entry));
  }

  private checkLevel(loop: Loop, node: number): void {
    const { tape } = this;
    const expected = this.lastLevel + 1;
    const number = this.numberAt(node, 1);
    this.lastLevel = number > 0 ? number : expected;
    if (number !== expected && tape.locate(node, 1, 0))
      this.report(
        this.findings.level('hl-number', loop, node, 1, `it must be ${expected}, one more than the last level's`),
      );

    const parent = this.frames[this.depth - 1]!;
    if (!parent.loop.isLevel) return;
    const parentNode = CELLS[parent.node + FIRSTS]!;
    if (parentNode === 0) return;
    const isRequired = loop.entries[0]!.segment.members[1]!.required;
    const sent = this.numberAt(node, 2);
    if (
      sent > 0
        ? sent === this.numberAt(parentNode, 1)
        : tape.value(node, 2) === (isRequired && sent === 0 ? '' : tape.value(parentNode, 1))
    )
      return;
    const predicate = `it must be ${tape.value(parentNode, 1).slice(0, 12)}, the level that this one stands under`;
    this.report(this.findings.level('hl-parent', loop, node, 2, predicate));
  }

  private checkChildren({ loop, node, hasLevels }: Frame): void {
    const { tape } = this;
    const segment = CELLS[node + FIRSTS]!;
    if (!tape.locate(segment, 4, 0) || tape.to - tape.from > 1) return;
    if (BYTES[tape.from] !== (hasLevels ? 0x30 : 0x31)) return;
    // Where the guide allows one value only, a level that is missing or a wrong code has been reported.
    if (loop.entries[0]!.segment.members[3]!.codes?.codes.length === 1) return;
    const predicate = hasLevels
      ? 'levels follow under this one, so it must be 1'
      : 'no level follows under this one, so it must be 0';
    // Under a subscriber, a missing level may be a lost claim. Elsewhere X12's own examples make this mistake.
    const rule = hasLevels || this.guide.claims ? 'hl-children' : 'hl-childless';
    this.report(this.findings.level(rule, loop, segment, 4, predicate));
  }

  /** 0 if it is absent, and -1 if it is not a number. */
  private numberAt(node: number, element: number): number {
    const { tape } = this;
    return tape.locate(node, element, 0) ? digitsAt(BYTES, tape.from, Math.min(tape.to, tape.from + 12)) : 0;
  }

  recover(): void {
    const { tape, findings, position } = this;
    const placement = place(tape, this.guide, this.openFrames.reverse());
    CELLS[tape.current + POSITION] = position;
    if (placement.is === 'stray') {
      const finding = findings.stray(this.frames[this.depth]!.loop, placement.rule, tape.current);
      const isUnexpected = placement.rule === 'segment-unexpected' && !this.units.opensUnit(finding);
      if (!isUnexpected || position !== this.lastUnexpected + 1) this.report(finding, true);
      if (isUnexpected) this.lastUnexpected = position;
      return;
    }
    const frame = this.frames[placement.depth]!;
    const { entry } = placement;
    // What follows a late segment most often goes on from there, unless that would close a loop.
    if (entry && (entry.loop || placement.is !== 'late' || placement.depth === this.depth)) {
      while (this.depth > placement.depth) kernel.close(true);
      if (placement.is !== 'unopened' || placement.isSure || entry.loop!.isUnit) frame.rank = entry.rank;
    }
    if (placement.is === 'misqualified') {
      const node = entry ? this.take(placement.depth, entry) : tape.current;
      const loop = this.frames[entry ? this.depth : placement.depth]!.loop;
      this.report(findings.misqualified(loop, placement.entries, node), !entry);
      for (let element = 1; element <= tape.count(node); element++) tape.markFaulty(node, element);
      if (entry?.loop?.isLevel) this.checkLevel(loop, node);
    } else if (placement.is === 'late') {
      const node = this.take(placement.depth, placement.entry);
      // One too many has been reported as that.
      if (frame.count(placement.entry.index) <= placement.entry.repeat || this.context.snip === 1)
        this.report(findings.late(frame.loop, placement.entry, node));
      if (!this.isSkimming) this.elements.check(placement.entry.segment, node, placement.entry.loop ?? frame.loop);
      if (placement.entry.loop?.isLevel) this.checkLevel(placement.entry.loop, node);
    } else {
      // The segment stands in for the opener only long enough to open the loop.
      const node = this.take(placement.depth, placement.entry);
      const inner = this.frames[this.depth]!;
      CELLS[inner.node + FIRSTS] = 0;
      if (inner.loop.isLevel) this.lastLevel++;
      this.report(findings.unopened(inner.loop, node, placement.isSure));
      tape.repeatCurrent();
      kernel.step();
    }
  }

  private unit(): Frame {
    let depth = this.depth;
    while (!this.frames[depth]!.loop.isUnit) depth--;
    return this.frames[depth]!;
  }

  /** `isDropped` says that the segment went into no loop. */
  private report(finding: Detail, isDropped = false): void {
    this.units.add(this.unit(), finding, isDropped);
  }
}
