import {str} from '@lit/localize';
import {translator} from '../../localize/translator.js';
import {labelOf} from '../../schema/field-labels.js';
import {entryField} from '../../schema/structure.js';
import type {SchemaIssue} from '../explain.js';

/** The message for an issue that names other fields, or `undefined` for any other. */
export function presenceMessage(
  {keyword, params, owner, awaits}: SchemaIssue,
  language: string,
): string | undefined {
  const msg = translator(language);
  if (awaits) {
    const field = labelOf(awaits, language);
    return msg(str`Fill in ${field} first`, {id: 'fillFirst'});
  }
  if (!owner) return undefined;
  const join = (texts: string[], type: Intl.ListFormatType) =>
    new Intl.ListFormat(language, {type}).format(texts);
  const allOf = (names: readonly string[]) =>
    join(
      names.map((name) => labelOf(entryField(owner, name), language)),
      'conjunction',
    );
  const {alternatives, properties} = params;
  if (properties) {
    const fields = allOf(properties);
    return msg(str`This combination of ${fields} is not allowed`, {id: 'notTogether'});
  }
  if (!alternatives) return undefined;
  const fields = join(alternatives.map(allOf), 'disjunction');
  if (keyword === 'required') return msg(str`Fill in either ${fields}`, {id: 'requiredEither'});
  return alternatives.length === 2
    ? msg(str`Fill in ${fields}, not both`, {id: 'notBoth'})
    : msg(str`Fill in only one of ${fields}`, {id: 'onlyOne'});
}
