import {compareDecimals, isMultipleOf, toDecimal} from './decimal.js';

/** The keywords that limit a number. The checker and the single controls all test them here. */
export const NUMBER_LIMITS = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
] as const;

export type NumberLimit = (typeof NUMBER_LIMITS)[number];

/** The numbers that a field allows. A member that is not a number sets no limit. */
export interface NumberRange extends Partial<Record<NumberLimit, unknown>> {
  /** Where the multiples are counted from; zero by default. */
  stepBase?: unknown;
}

export const MEETS_LIMIT: Record<
  NumberLimit,
  (value: unknown, limit: unknown, stepBase?: unknown) => boolean
> = {
  minimum: (value, limit) => compareDecimals(value, limit) >= 0,
  maximum: (value, limit) => compareDecimals(value, limit) <= 0,
  exclusiveMinimum: (value, limit) => compareDecimals(value, limit) > 0,
  exclusiveMaximum: (value, limit) => compareDecimals(value, limit) < 0,
  multipleOf: isMultipleOf,
};

/** The first limit that a number breaks. */
export const brokenLimit = (value: unknown, range: NumberRange): NumberLimit | undefined =>
  NUMBER_LIMITS.find((keyword) => {
    const limit = toDecimal(range[keyword]);
    const isSet = limit !== undefined && !(keyword === 'multipleOf' && limit === '0');
    return isSet && !MEETS_LIMIT[keyword](value, limit, range.stepBase);
  });
