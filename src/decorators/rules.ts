import {compilePattern} from '../primitives/pattern.js';
import {defined} from './declarations.js';
import {decorator, type ModelDecorator} from './decorator.js';

export interface RuleOptions {
  /** Replaces the built-in message, and is looked up in the catalogs. */
  message?: string;
}

export interface Limits extends RuleOptions {
  min?: number;
  max?: number;
}

const messageFor = (keywords: string[], message?: string) =>
  message === undefined
    ? {}
    : {'x-messages': Object.fromEntries(keywords.map((keyword) => [keyword, message]))};

/** The limits that limit anything. JSON has no way to write an infinite one. */
function finiteLimits({min = -Infinity, max = Infinity}: Limits): Pick<Limits, 'min' | 'max'> {
  if (!(min <= max)) throw new RangeError(`min (${min}) must be a number no greater than max (${max}).`);
  return {...(min > -Infinity && {min}), ...(max < Infinity && {max})};
}

/** The property must be present and, as with .NET's `[Required]`, a text not empty. `false` lifts an inherited rule. */
export function required(options: (RuleOptions & {allowEmpty?: boolean}) | false = {}): ModelDecorator {
  const {message, allowEmpty} = options || {};
  return decorator({required: !!options, allowEmpty, keywords: messageFor(['required'], message)});
}

export const nullable = (allowsNull = true): ModelDecorator => decorator({nullable: allowsNull});

/** The number of characters in a text, or of items in a list. */
export function length(limits: Limits): ModelDecorator {
  const {min, max} = finiteLimits(limits);
  const keywords = [
    ...(min === undefined ? [] : ['minLength', 'minItems']),
    ...(max === undefined ? [] : ['maxLength', 'maxItems']),
  ];
  return decorator({length: defined({min, max}), keywords: messageFor(keywords, limits.message)});
}

/** The least and the greatest number allowed. */
export function range(limits: Limits): ModelDecorator {
  const {min, max} = finiteLimits(limits);
  const keywords = defined({minimum: min, maximum: max});
  return decorator({
    hint: 'number',
    keywords: {...keywords, ...messageFor(Object.keys(keywords), limits.message)},
  });
}

/** As in JSON Schema, the pattern may match anywhere: anchor it with `^` and `$`. */
export function pattern(expression: RegExp | string, {message}: RuleOptions = {}): ModelDecorator {
  if (typeof expression !== 'string' && /[imsvy]/.test(expression.flags)) {
    throw new TypeError(`JSON Schema has no pattern flags. Write ${expression} without them.`);
  }
  const source = typeof expression === 'string' ? expression : expression.source;
  if (!compilePattern(source)) throw new SyntaxError(`"${source}" is not a regular expression.`);
  return decorator({keywords: {pattern: source, ...messageFor(['pattern'], message)}});
}
