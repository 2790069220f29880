/** Makes the finding of a check that failed. This runs seldom, so its parts are prepared when first needed. */
import type { Check, Rule } from '../guide/compiled.js';
import { elementAt } from '../guide/link-segment.js';
import type { Guide } from '../guide/model.js';
import { FIRST_FREE_SLOT } from '../kernel/layout.js';
import type { Detail, Trigger } from '../validation/finding.js';
import { atElement, atSegment } from '../validation/site.js';
import { compileMessage } from './display.js';
import { locate } from './locate.js';
import { resolve, type Scope, type Target } from './paths.js';
import { envelopeFinding, payersWording } from './payer-findings.js';
import type { Compiled } from './source.js';
import {
  type Condition,
  isEnvelopeElement,
  parseCondition,
  parseReference,
  type Reference,
  type Value,
} from './syntax.js';
import type { Total } from './totals.js';
import { Translator } from './translate.js';
import type { Values } from './values.js';

/** What a 999 says of each kind of check, when the finding is at a segment and when it is at an element. */
export const SENDS = {
  require: ['IK3 I6', 'IK4 I9'],
  forbid: ['IK3 I9', 'IK4 I13'],
  assert: ['IK3 2', 'IK4 I12'],
} as const;

interface Parts {
  message: Compiled<string>;
  target: Target;
  triggers: Target[];
}

export class Failure {
  private parts: Parts | undefined;

  constructor(
    private readonly guide: Guide,
    private readonly rule: Rule,
    private readonly check: Check,
    private readonly scope: Scope,
    private readonly totals: Map<string, Total>,
  ) {}

  get id(): string {
    return this.rule.id;
  }

  private get envelopeElement(): string | undefined {
    const { at } = this.check;
    return at !== undefined && isEnvelopeElement(at) ? at : undefined;
  }

  prepare(): Parts {
    const { guide, check, scope } = this;
    const translator = new Translator(guide, this.totals);
    translator.source.startRule(Math.max(0, scope.slot + 1 - FIRST_FREE_SLOT));
    const path = this.envelopeElement ? undefined : (check.at ?? check.require ?? check.forbid);
    const itself = { base: scope, routes: [[]], qualifier: undefined, place: undefined, element: undefined };
    const triggers = check.when === undefined ? [] : referencesIn(parseCondition(check.when));
    this.parts = {
      message: compileMessage(translator, check.message ?? (check.own ? '' : this.rule.about), scope),
      target: path === undefined ? itself : resolve(guide, parseReference(path), scope),
      triggers: triggers.map((reference) => resolve(guide, reference, scope)).filter(({ routes }) => routes.length > 0),
    };
    return this.parts;
  }

  finding(values: Values): Detail {
    const { message, target, triggers } = this.parts ?? this.prepare();
    const { tape } = values;
    const rule = Object.assign({}, this.rule, { status: this.check.status });
    const text = message(values);
    const { envelopeElement } = this;
    if (envelopeElement) return envelopeFinding(rule, envelopeElement, values.envelope(envelopeElement), text);
    const site = locate(values, target);
    const element = site.node > 0 && site.spec && target.place && elementAt(site.spec, target.place);
    const span = element &&
      tape.locate(site.node, element.position, element.component) && { from: tape.from, to: tape.to };
    const finding = element
      ? atElement(tape, site, rule, text, element, span || undefined)
      : atSegment(tape, site, rule, text);
    const kind = this.check.require ? 'require' : this.check.forbid ? 'forbid' : 'assert';
    const sends = SENDS[site.node === 0 ? 'require' : kind][element ? 1 : 0];
    if (this.check.own) Object.assign(finding, payersWording(rule, finding, site, element || undefined));
    return Object.assign(finding, { sends, trigger: triggers.map((one) => triggerAt(values, one)).find(Boolean) });
  }
}

function triggerAt(values: Values, target: Target): Trigger | undefined {
  const { id, position, node, loop, spec } = locate(values, target);
  if (node === 0 || !spec) return undefined;
  const element = target.place && elementAt(spec, target.place);
  const whole = element?.component ? [spec.members[element.position - 1]!.reference] : [];
  const references = element ? [...whole, element.reference] : [];
  return { segment: id, position, loop: loop?.parent && loop.id, element: element?.id, references };
}

function referencesIn(part: Condition | Value): Reference[] {
  if (part.is === 'path') return [part];
  if ('left' in part) return [...referencesIn(part.left), ...referencesIn(part.right)];
  if (!('of' in part) || part.is === 'sum' || part.is === 'count') return [];
  return [part.of].flat().flatMap(referencesIn);
}
