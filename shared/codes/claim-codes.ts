/** Judges the codes of a claim, and of the levels above it, by the imported lists. */
import type { CodeListDefinition } from '../guide/compiled.js';
import type { Library } from '../guide/library.js';
import type { Entry, Guide, Loop } from '../guide/model.js';
import { Pattern } from '../guide/pattern.js';
import type { Compiled } from '../rules/source.js';
import type { Values } from '../rules/values.js';
import type { EngineOptions } from '../validation/context.js';
import { type Detail, quoted } from '../validation/finding.js';
import { atElement, lineOf, lowerCase, nameOf } from '../validation/site.js';
import { FIRSTS, NEXT, POSITION } from '../x12/cells.js';
import { modeOf } from './catalog.js';
import type { CodeList, CodeLists } from './code-lists.js';
import { type Dating, datingOf } from './dating.js';
import { CODE_LIST_SNIP, type Gaps } from './not-applied.js';
import { type Period, periodText } from './periods.js';
import { type CodePlace, placesIn } from './places.js';

interface Probe extends CodePlace {
  codes: CodeList;
  definition: CodeListDefinition;
  pattern: Pattern;
}

/** The entries of a loop that hold codes or lead to some. */
interface Plan {
  loop: Loop;
  segments: { entry: Entry; probes: Probe[] }[];
  loops: { index: number; plan: Plan }[];
  /** For a service line. */
  days: Compiled<Period> | undefined;
}

interface ClaimPlan extends Dating {
  /** From the transaction set down to the claim. */
  levels: Plan[];
}

const prepared = new WeakMap<CodeLists, WeakMap<Guide, ClaimCodes>>();

/** Undefined if there is nothing to judge, so that without lists a claim costs no more. */
export function claimCodesOf({ codes, library, snip }: EngineOptions, guide: Guide): ClaimCodes | undefined {
  if (!codes || codes.active.size === 0 || !guide.claims || snip < CODE_LIST_SNIP) return undefined;
  const byGuide = prepared.get(codes) ?? new WeakMap<Guide, ClaimCodes>();
  const claimCodes = byGuide.get(guide) ?? new ClaimCodes(library, guide, codes);
  prepared.set(codes, byGuide.set(guide, claimCodes));
  return claimCodes;
}

export class ClaimCodes {
  private readonly plans: (ClaimPlan | undefined)[] = [];
  private readonly definitions: [string, CodeListDefinition][];
  private readonly patterns: Map<string, Pattern>;
  // Of the claim being judged.
  private values!: Values;
  private report!: (finding: Detail) => void;
  private discharge: Period | undefined;
  private gaps: Gaps | undefined;

  constructor(
    private readonly library: Library,
    private readonly guide: Guide,
    private readonly lists: CodeLists,
  ) {
    this.definitions = Object.entries(library.codeLists).filter(([id]) => lists.active.has(id));
    this.patterns = new Map(this.definitions.map(([id, { pattern }]) => [id, new Pattern(pattern)]));
  }

  /** For the open instance of the claim loop. Returns the days for which a list could not judge one of its codes. */
  check(claim: Loop, values: Values, report: (finding: Detail) => void): Gaps | undefined {
    const { levels, days, isInpatient } = this.plans[claim.number] ?? this.prepare(claim);
    const service = days(values);
    this.values = values;
    this.report = report;
    this.discharge = isInpatient?.(values) ? { from: service.to, to: service.to } : undefined;
    this.gaps = undefined;
    for (const level of levels) this.walk(level, service);
    return this.gaps;
  }

  private walk({ loop, segments, loops, days }: Plan, outer: Period): void {
    const { nodes, tape } = this.values;
    const { cells } = tape;
    const node = nodes[loop.depth]!;
    const own = days?.(this.values);
    const service = own === undefined || Number.isNaN(own.from) ? outer : own;
    for (const { entry, probes } of segments) {
      for (let at = cells[node + FIRSTS + entry.index]!; at > 0; at = cells[at + NEXT]!) {
        const sent = tape.count(at);
        for (let i = 0; i < probes.length && probes[i]!.element.position <= sent; i++)
          this.judge(probes[i]!, loop, entry, at, service);
      }
    }
    for (const { index, plan } of loops) {
      for (let at = cells[node + FIRSTS + index]!; at > 0; at = cells[at + NEXT]!) {
        nodes[loop.depth + 1] = at;
        this.walk(plan, service);
      }
    }
  }

  private judge(probe: Probe, loop: Loop, entry: Entry, node: number, service: Period): void {
    const { values } = this;
    const { tape } = values;
    const { element, holding, codes, definition } = probe;
    if (holding?.when) {
      const { by, when } = holding;
      if (!values.isKnown(node, by.position, by.component) || !when.hasAt(tape.bytes, tape.from, tape.to)) return;
    }
    // A value that is faulty or of the wrong shape has its finding already.
    if (!values.isKnown(node, element.position, element.component)) return;
    // The rule of a shipped list stood for its shape too, and this release has taken its place.
    if (!definition.shippedAs && !probe.pattern.matchesAt(tape.bytes, tape.from, tape.to)) return;

    let days = service;
    if (definition.dates === 'discharge') days = this.discharge ?? service;
    else if (definition.dates === 'since-service') days = { ...service, to: Math.max(service.to, values.today) };
    if (codes.has(tape.bytes, tape.from, tape.to, days.from, days.to)) return;
    if (codes.covers(days.from, days.to)) this.report(this.finding(probe, loop, entry, node, days));
    else this.noteGap(probe.list, days);
  }

  private noteGap(list: string, { from, to }: Period): void {
    this.gaps ??= {};
    const days = [...(this.gaps[list] ?? []), from, to].filter((day) => !Number.isNaN(day));
    this.gaps[list] = days.length === 0 ? [] : [Math.min(...days), Math.max(...days)];
  }

  /** The tape has just located the code. */
  private finding(probe: Probe, loop: Loop, { segment }: Entry, node: number, days: Period): Detail {
    const { tape, nodes } = this.values;
    const { element, holding, codes, definition } = probe;
    const { bytes, from, to } = tape;
    const list = `the ${definition.name} list for ${periodText(days)}${days === this.discharge ? ', the last day of the stay' : ''}`;
    const periods = codes.periodsOf(bytes, from, to).map(periodText);
    const [id, predicate] =
      definition.hasHeadings && codes.has(bytes, from, to, days.from, days.to, true)
        ? ['code-not-billable', `is only a heading in ${list}. A code that can be billed has more characters.`]
        : periods.length > 0
          ? ['code-not-in-force', `is not in ${list}. It is listed for ${periods.join(' and ')}.`]
          : ['code-unknown', `is not in ${list}.`];

    const rule = { ...this.library.rule(id), status: holding && this.library.rule(holding.kind.rule).status };
    if (modeOf(this.lists.catalog, probe.list) === 'warn') rule.severity = 'warning';
    const position = tape.cells[node + POSITION]!;
    const site = { id: segment.id, position, node, loop, spec: segment, line: lineOf(loop, tape, nodes) };
    const message = `${nameOf(site, element.name)}: the ${lowerCase(element.name)} ${quoted(tape.text(from, to))} ${predicate}`;
    return atElement(tape, site, rule, message, element, { from, to });
  }

  private prepare(claim: Loop): ClaimPlan {
    const levels: Plan[] = [];
    for (let loop: Loop | undefined = claim; loop; loop = loop.parent) levels.unshift(this.planOf(loop));
    const plan = { levels: levels.filter(hasCodes), ...datingOf(this.guide, claim) };
    this.plans[claim.number] = plan;
    return plan;
  }

  private planOf(loop: Loop): Plan {
    const plan: Plan = { loop, segments: [], loops: [], days: undefined };
    for (const entry of loop.entries) {
      if (entry.loop?.isUnit || entry.notUsed) continue;
      const inner = entry.loop && this.planOf(entry.loop);
      const probes = inner ? [] : this.probesOf(entry);
      if (inner && hasCodes(inner)) plan.loops.push({ index: entry.index, plan: inner });
      if (probes.length > 0) plan.segments.push({ entry, probes });
    }
    if (loop.isLine && hasCodes(plan)) plan.days = datingOf(this.guide, loop).days;
    return plan;
  }

  private probesOf({ segment }: Entry): Probe[] {
    return placesIn(segment, this.guide, this.definitions).map((place) => ({
      ...place,
      codes: this.lists.active.get(place.list)!,
      definition: this.library.codeLists[place.list]!,
      pattern: this.patterns.get(place.list)!,
    }));
  }
}

const hasCodes = ({ segments, loops }: Plan): boolean => segments.length + loops.length > 0;
