/** Translates conditions into the kernel's steps, numbers into its terms, and texts into functions. */
import { type Guide, Type } from '../guide/model.js';
import { Pattern } from '../guide/pattern.js';
import { SchemaError } from '../guide/schema-error.js';
import { NO, Order, Step, Term, YES } from '../kernel/operations.js';
import { ORDINAL, SCALE } from '../x12/cells.js';
import { daysBetween } from '../x12/dates.js';
import { decimalAt } from '../x12/decimal.js';
import { resolve, type Scope, type Target } from './paths.js';
import { type Compiled, type Place, pathTo, type Row, Source, whole } from './source.js';
import type { Condition, Operator, Reference, Value } from './syntax.js';
import { type Total, totalOf } from './totals.js';

export type ValueType = 'amount' | 'number' | 'date' | 'text';
export type Text = Compiled<string | undefined>;

const ANY_ORDER = Order.Less | Order.Same | Order.More;
const ORDERS: Record<Operator, number> = {
  '=': Order.Same,
  '!=': Order.Less | Order.More,
  '<': Order.Less,
  '<=': Order.Less | Order.Same,
  '>': Order.More,
  '>=': Order.Same | Order.More,
};
const TYPES: Partial<Record<Type, ValueType>> = {
  [Type.Amount]: 'amount',
  [Type.Decimal]: 'number',
  [Type.Integer]: 'number',
  [Type.Date]: 'date',
  [Type.Period]: 'date',
};

/** One that spans the whole value and can match only ASCII, so that it can be tried on bytes. */
const PLAIN_PATTERN = /^\^(?:\(((?:[\w[\]{},?|-]|\\d)+)\)|((?:[\w[\]{},?-]|\\d)+))\$$/;

export class Translator {
  readonly source: Source;

  constructor(
    readonly guide: Guide,
    /** Those of the whole guide, by what they add up. */
    readonly totals = new Map<string, Total>(),
  ) {
    this.source = new Source(guide);
  }

  /** Whether the condition is known to hold. */
  condition(condition: Condition, scope: Scope): Compiled<boolean> {
    return this.source.runner(this.test(condition, scope, true, YES, NO));
  }

  /** Steps that go on to `yes` when the condition is known to be `wanted`. An unknown condition is neither. */
  test(condition: Condition, scope: Scope, wanted: boolean, yes: Row, no: Row): Row {
    const { source } = this;
    switch (condition.is) {
      case 'not':
        return this.test(condition.of, scope, !wanted, yes, no);
      case 'and':
      case 'or': {
        const right = this.test(condition.right, scope, wanted, yes, no);
        const needsBoth = (condition.is === 'and') === wanted;
        return this.test(condition.left, scope, wanted, needsBoth ? right : yes, needsBoth ? no : right);
      }
      case 'present': {
        const target = this.resolve(condition.of, scope);
        return source.stepAt(
          this.placeOf(target),
          target.place ? Step.Has : Step.Jump,
          wanted ? yes : no,
          wanted ? no : yes,
        );
      }
      case 'any':
      case 'all': {
        // One instance decides `any` true or `all` false. The opposite needs every instance.
        const oneDecides = (condition.is === 'any') === wanted;
        const body = (instance: Scope, next: Row) =>
          this.test(condition.where, instance, wanted, oneDecides ? yes : next, oneDecides ? next : no);
        return source.each(this.instances(condition.of, scope), scope, body, oneDecides ? no : yes);
      }
      case 'element': {
        const path = source.first(this.instances(condition.of, scope));
        const number = this.term(condition.number, scope, 'number');
        return source.stepAt(whole(path), Step.HasElement, yes, no, number, Number(wanted));
      }
      case 'matches': {
        const expression = regularExpression(condition.pattern, condition.flags);
        const [, grouped, plain = grouped] = PLAIN_PATTERN.exec(condition.pattern) ?? [];
        const pattern = plain === undefined || condition.flags ? undefined : new Pattern(plain);
        if (!pattern?.tables || condition.of.is !== 'path')
          return source.passes(this.text(condition.of, scope), (text) => expression.test(text) === wanted, yes, no);
        const place = this.place(condition.of, scope);
        return source.stepAt(place, Step.Matches, yes, no, Number(wanted), source.tables.pattern(pattern));
      }
      case 'in':
        return this.membership(condition.of, condition.codes, scope, wanted, yes, no);
      case 'compare': {
        const orders = wanted ? ORDERS[condition.operator] : ANY_ORDER - ORDERS[condition.operator];
        return this.comparison(condition.left, orders, condition.right, scope, yes, no);
      }
    }
  }

  typeOf(value: Value, scope: Scope): ValueType | undefined {
    switch (value.is) {
      case 'literal':
        return undefined;
      case 'envelope':
        return 'text';
      case 'path':
        return TYPES[this.resolve(value, scope, true).element?.type ?? Type.Text] ?? 'text';
      case 'first':
        return value.of.map((one) => this.typeOf(one, scope)).find(Boolean);
      case 'last': {
        let type: ValueType | undefined;
        const look = (instance: Scope) => {
          type = this.typeOf(value.value, instance) ?? type;
          return NO;
        };
        this.source.each(this.instances(value.of, scope), scope, look, NO);
        return type;
      }
      case 'sum':
        return this.typeOf(value.of[0]!, scope) === 'amount' ? 'amount' : 'number';
      case '+':
      case '-': {
        const types = [this.typeOf(value.left, scope), this.typeOf(value.right, scope)];
        if (types.includes('date')) throw new SchemaError('dates cannot be added or subtracted; use days(X, Y)');
        return types.includes('amount') ? 'amount' : 'number';
      }
      case 'count':
      case 'days':
      case 'length':
      case 'ordinal':
        return 'number';
      default:
        return 'date';
    }
  }

  /** Dates are CCYYMMDD; other numbers are in ten-thousandths. What is absent or faulty is NaN. */
  number(value: Value, scope: Scope, type: ValueType): Compiled<number> {
    return this.source.reader(this.term(value, scope, type));
  }

  /** With `method` "sent", a faulty value is read too. */
  text(value: Value, scope: Scope, method: 'text' | 'sent' = 'text'): Text {
    const { source } = this;
    if (value.is === 'literal') return () => value.text;
    if (value.is === 'envelope') return (values) => values.envelope(value.element);
    if (value.is === 'path') return source.textAt(this.place(value, scope), method);
    if (value.is === 'first') {
      const choices = value.of.map((one) => this.text(one, scope, method));
      return choices.reduceRight((rest, one) => (values) => one(values) ?? rest(values));
    }
    if (value.is !== 'last') throw new SchemaError(`${value.is} does not give text`);
    let last: string | undefined;
    const keep = (instance: Scope, next: Row) => {
      const read = this.text(value.value, instance, method);
      return source.act((values) => {
        last = read(values);
      }, next);
    };
    const run = source.runner(source.each(this.instances(value.of, scope), scope, keep, YES));
    return (values) => {
      last = undefined;
      run(values);
      return last;
    };
  }

  term(value: Value, scope: Scope, type: ValueType): Row {
    const { source } = this;
    switch (value.is) {
      case 'literal':
        return source.constant(literalNumber(value.text, type));
      case 'path':
        return source.term(type === 'date' ? Term.FirstDay : Term.Decimal, ...this.place(value, scope));
      case 'start':
      case 'end':
        return source.term(value.is === 'end' ? Term.LastDay : Term.FirstDay, ...this.place(value.of, scope));
      case 'length':
        return source.term(Term.Length, ...this.place(value.of, scope));
      case 'envelope':
        return source.computed((values) => Number(values.envelope(value.element)) * (type === 'date' ? 1 : SCALE));
      case 'today':
        return source.term(Term.Today);
      case 'ordinal':
        return source.cell(pathTo((scope.entry ? scope.outer! : scope).slot, ORDINAL), SCALE);
      case '+':
      case '-': {
        const terms = [this.term(value.left, scope, type), this.term(value.right, scope, type)];
        return source.term(value.is === '+' ? Term.Plus : Term.Minus, ...terms);
      }
      case 'days': {
        const [from, to] = [this.number(value.left, scope, 'date'), this.number(value.right, scope, 'date')];
        return source.computed((values) => daysBetween(from(values), to(values)) * SCALE);
      }
      case 'first':
        return value.of
          .map((one) => this.term(one, scope, type))
          .reduceRight((rest, one) => source.term(Term.Or, one, rest));
      case 'last': {
        const keep = (instance: Scope, next: Row) =>
          source.step(Step.Replace, next, next, this.term(value.value, instance, type));
        return source.total(source.each(this.instances(value.of, scope), scope, keep, YES), Number.NaN);
      }
      case 'count':
      case 'sum':
        return totalOf(this, value, scope);
      case 'earliest':
      case 'latest': {
        const target = this.element(value.of, scope);
        const { position, component } = target.place!;
        const [kind, day] = value.is === 'latest' ? [Step.KeepMost, Term.LastDay] : [Step.KeepLeast, Term.FirstDay];
        const keep = ({ slot }: Scope, next: Row) =>
          source.step(kind, next, next, source.term(day, ...pathTo(slot), position, component));
        return source.total(source.each(target, scope, keep, YES), Number.NaN);
      }
    }
  }

  private membership(value: Value, codes: string[], scope: Scope, wanted: boolean, yes: Row, no: Row): Row {
    if (this.typeOf(value, scope) !== 'text') {
      const compare = (next: Row, text: string) => {
        const code: Value = { is: 'literal', text, quoted: false };
        return this.comparison(
          value,
          ORDERS[wanted ? '=' : '!='],
          code,
          scope,
          wanted ? yes : next,
          wanted ? next : no,
        );
      };
      return codes.reduceRight(compare, wanted ? no : yes);
    }
    if (value.is === 'path') return this.source.isIn(this.place(value, scope), codes, wanted, yes, no);
    return this.source.passes(this.text(value, scope), (text) => codes.includes(text) === wanted, yes, no);
  }

  /** `orders` are those of the left to the right that are wanted. */
  private comparison(left: Value, orders: number, right: Value, scope: Scope, yes: Row, no: Row): Row {
    const { source } = this;
    const types = [this.typeOf(left, scope), this.typeOf(right, scope)];
    const isSame = orders === ORDERS['='];
    const isEquality = isSame || orders === ORDERS['!='];
    const hasNumber = [left, right].some((side) => side.is === 'literal' && !side.quoted);
    const type = types.find((one) => one && one !== 'text') ?? (hasNumber && !isEquality ? 'number' : 'text');
    if (type !== 'text')
      return source.step(Step.Compare, yes, no, this.term(left, scope, type), this.term(right, scope, type), orders);
    if (isEquality && right.is === 'literal' && left.is !== 'literal')
      return this.membership(left, [right.text], scope, isSame, yes, no);
    if (isEquality && left.is === 'path' && right.is === 'path')
      return source.stepAt(this.place(left, scope), Step.Equals, yes, no, Number(isSame), ...this.place(right, scope));
    const [one, other] = [this.text(left, scope), this.text(right, scope)];
    return source.ask((values) => (orderOf(one(values), other(values)) & orders) !== 0, yes, no);
  }

  place(reference: Reference, scope: Scope): Place {
    return this.placeOf(this.element(reference, scope));
  }

  private placeOf(target: Target): Place {
    return [...this.source.first(target), target.place?.position ?? 0, target.place?.component ?? 0];
  }

  private element(reference: Reference, scope: Scope): Target {
    const target = this.resolve(reference, scope);
    if (!target.place) throw new SchemaError(`${reference.path} is not an element`);
    return target;
  }

  private instances(reference: Reference, scope: Scope): Target {
    const target = this.resolve(reference, scope);
    if (target.routes.some((route) => route.at(-1)?.loop?.isUnit))
      throw new SchemaError(`${reference.path} is read one at a time; from outside it can only be counted or summed`);
    return target;
  }

  private resolve(reference: Reference, scope: Scope, intoUnits = false): Target {
    return resolve(this.guide, reference, scope, intoUnits);
  }
}

function orderOf(left: string | undefined, right: string | undefined): number {
  if (left === undefined || right === undefined) return 0;
  return left === right ? Order.Same : left < right ? Order.Less : Order.More;
}

function literalNumber(text: string, type: ValueType): number {
  const number = type === 'date' ? Number(text.replaceAll('-', '')) : decimalAt(Buffer.from(text), 0, text.length);
  if (Number.isNaN(number)) throw new SchemaError(`${text} is not a ${type === 'date' ? 'date' : 'number'}`);
  return number;
}

function regularExpression(pattern: string, flags: string): RegExp {
  try {
    return new RegExp(pattern, flags);
  } catch {
    throw new SchemaError(`/${pattern}/ is not a regular expression`);
  }
}
