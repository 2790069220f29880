/** Reads the days on which a claim's or a service line's codes must be in force. */
import type { Guide, Loop } from '../guide/model.js';
import { scopeOf } from '../rules/paths.js';
import type { Compiled } from '../rules/source.js';
import { parseCondition, parseValue } from '../rules/syntax.js';
import { Translator } from '../rules/translate.js';
import type { Period } from './periods.js';

export interface Dating {
  days: Compiled<Period>;
  isInpatient: Compiled<boolean> | undefined;
}

/** Lists are loaded again and again in a process that lives long, and what is translated stays in the guide's tables. */
const byLoop = new WeakMap<Loop, Dating>();

export function datingOf(guide: Guide, loop: Loop): Dating {
  const dating = byLoop.get(loop) ?? translate(guide, loop);
  byLoop.set(loop, dating);
  return dating;
}

function translate(guide: Guide, loop: Loop): Dating {
  const { claim, line, inpatient } = guide.claims!;
  const { from = '', to = '' } = loop.isLine ? line : claim;
  const [translator, scope] = [new Translator(guide), scopeOf(loop)];
  const day = (text: string) => translator.number(parseValue(text), scope, 'date');
  const [first, last] = [day(from), day(to)];
  return {
    days: (values) => ({ from: first(values), to: last(values) }),
    isInpatient: inpatient && loop.isClaim ? translator.condition(parseCondition(inpatient), scope) : undefined,
  };
}
