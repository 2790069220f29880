/** Translates `count` and `sum`. They alone can see into units, by a total that is kept up as each of those ends. */
import type { Loop } from '../guide/model.js';
import { SchemaError } from '../guide/schema-error.js';
import { Step, Term, YES } from '../kernel/operations.js';
import { FIRSTS, POSITION, SCALE } from '../x12/cells.js';
import { resolve, type Scope, scopeOf, type Target } from './paths.js';
import { type Compiled, type Place, pathTo, type Row } from './source.js';
import type { Value } from './syntax.js';
import type { Translator } from './translate.js';

export interface Total {
  unit: Loop;
  add: Compiled<void>;
}

type Tally = Extract<Value, { is: 'count' | 'sum' }>;

/** A term. */
export function totalOf(translator: Translator, value: Tally, scope: Scope): Row {
  const { source, guide } = translator;
  const targets = value.of.map((reference) => resolve(guide, reference, scope, true));
  if (value.is === 'sum' && targets.some(({ place }) => !place)) throw new SchemaError('sum needs elements');
  // Elements of one segment, such as the six amounts of a CAS, are added in one pass over its instances.
  const groups = new Map<string, Target[]>();
  for (const target of targets) {
    for (const route of target.routes) {
      const key = [target.base.slot, target.qualifier, ...route.map(({ index }) => index)].join();
      groups.set(key, [...(groups.get(key) ?? []), { ...target, routes: [route] }]);
    }
  }
  const terms = [...groups.values()].map((group) => routeTotal(translator, value, group, scope));
  return terms.length === 0 ? source.constant(0) : terms.reduce((sum, term) => source.term(Term.Plus, sum, term));
}

function routeTotal(translator: Translator, value: Tally, group: Target[], scope: Scope): Row {
  const { source, guide, totals } = translator;
  const target = group[0]!;
  const route = target.routes[0]!;
  const sumOver = (part: Target, from: Scope) => {
    const add = (instance: Scope, next: Row) => addition(translator, value, group, instance, next);
    return source.total(source.each(part, from, add, YES), 0);
  };

  const cut = route.findLastIndex(({ loop }) => loop?.isUnit);
  if (cut < 0) return sumOver(target, scope);
  if (route.length === 1 && !value.where)
    return source.cell(pathTo(target.base.slot, FIRSTS + route[0]!.index), -SCALE);
  if (guide.claims) throw new SchemaError('in a claim guide, a total cannot reach into claims or levels');

  const unit = route[cut]!.loop!;
  const owner = source.reader(source.cell(pathTo(target.base.loop.depth, POSITION)));
  const key = JSON.stringify([value, target.base.loop.number, target.qualifier, route.map(({ index }) => index)]);
  if (!totals.has(key)) {
    const base = scopeOf(unit);
    const amount = source.reader(sumOver({ ...target, base, routes: [route.slice(cut + 1)] }, base));
    const index = totals.size;
    totals.set(key, { unit, add: (values) => values.addToTotal(index, owner(values), amount(values)) });
  }
  const index = [...totals.keys()].indexOf(key);
  return source.computed((values) => values.total(index, owner(values)));
}

/** Steps that add one instance. */
function addition(translator: Translator, { is, where }: Tally, group: Target[], instance: Scope, done: Row): Row {
  const { source } = translator;
  const add = (term: Row, next: Row) => source.step(Step.Add, next, next, term);
  const steps = group.reduceRight((next, { place, element }) => {
    const at: Place = [...pathTo(instance.slot), place?.position ?? 0, place?.component ?? 0];
    // An element that should have been there makes the sum unknown.
    if (is === 'sum' && element?.required) return add(source.term(Term.Decimal, ...at), next);
    const one = add(is === 'sum' ? source.term(Term.Decimal, ...at) : source.constant(SCALE), next);
    return place ? source.stepAt(at, Step.Has, one, next) : one;
  }, done);
  if (!where) return steps;
  // Whether an instance counts may be unknown, and then so is the total.
  const otherwise = translator.test(where, instance, false, done, add(source.constant(Number.NaN), done));
  return translator.test(where, instance, true, steps, otherwise);
}
