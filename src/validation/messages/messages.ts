import {textOf} from '../../localize/labels.js';
import {decimalPlaces, toDecimal} from '../../primitives/decimal.js';
import {equal, own} from '../../primitives/json.js';
import type {Field} from '../../schema/field.js';
import type {SchemaIssue} from '../explain.js';
import {keywordMessage, type FormatLimit} from './keyword-messages.js';
import {explainNumber} from './number-messages.js';
import {presenceMessage} from './presence-messages.js';

/** An issue's message: the field's `x-messages` first. `format` writes a limit as the field writes its value. */
export function messageFor(
  issue: SchemaIssue,
  language: string,
  field?: Field,
  format: FormatLimit = (limit) =>
    typeof limit === 'number' ? limit.toLocaleString(language, {maximumFractionDigits: 20}) : String(limit),
): string {
  const {keyword, params, awaits} = issue;
  // The rule that a repeated row breaks is its list's.
  const ruled = keyword === 'uniqueItems' ? (issue.owner ?? field) : field;
  const custom = !params.cause && !awaits && own(ruled?.messages, keyword);
  if (typeof custom === 'string') return textOf(custom, language);
  if (params.currency) {
    const places = decimalPlaces(toDecimal(params.limit));
    return explainNumber('too-many-decimals', language, format(places ? 1234.5 : 1234), places);
  }
  // A list of the one value `true` is a checkbox that must be checked.
  const worded = keyword === 'enum' && equal(params.allowed, [true]) ? {...issue, keyword: 'const'} : issue;
  return presenceMessage(issue, language) ?? keywordMessage(worded, language, format, field);
}
