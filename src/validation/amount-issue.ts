import {currencyCode, currencyPlaces} from '../primitives/currency.js';
import {decimalPlaces, scaled, toDecimal} from '../primitives/decimal.js';
import type {Field} from '../schema/field.js';
import type {SchemaIssue} from './explain.js';

/** An amount with decimals, whose currency is the value of a property around it. */
export interface Amount {
  path: SchemaIssue['path'];
  field: Field;
  /** That property's name. */
  from: string;
  decimals: number;
}

/** A format that is shown for editing may ask for more decimals than the currency has. `C` alone does not. */
const hasOwnPlaces = ({formatInEdit, displayFormat}: Field) =>
  !!formatInEdit &&
  !!displayFormat &&
  !(typeof displayFormat === 'string' && /^(\{0:)?c\}?$/i.test(displayFormat));

/** The amount that a value is, if another currency could make it one that nobody can enter. */
export function amountOf(field: Field, value: unknown): Amount | undefined {
  const {currency, readOnly, multipleOf} = field;
  if (typeof currency !== 'object' || readOnly || hasOwnPlaces(field)) return undefined;
  const decimals = decimalPlaces(toDecimal(value));
  return decimals > decimalPlaces(toDecimal(multipleOf))
    ? {path: [], field, from: currency.from, decimals}
    : undefined;
}

/** The issue with an amount that has more decimals than its currency. */
export function amountIssue({path, field, decimals}: Amount, currency: unknown): SchemaIssue | undefined {
  const code = currencyCode(currency);
  if (!code || decimals <= currencyPlaces(code)) return undefined;
  const places = Math.max(currencyPlaces(code), decimalPlaces(toDecimal(field.multipleOf)));
  return {
    path,
    keyword: 'multipleOf',
    params: {limit: Number(scaled(1, -places)), currency: code},
    isProvided: true,
  };
}
