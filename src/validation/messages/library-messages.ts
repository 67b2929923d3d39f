import {str} from '@lit/localize';
import {translator} from '../../localize/translator.js';
import {own} from '../../primitives/json.js';
import {isDate} from '../../primitives/object-kinds.js';
import type {Field} from '../../schema/field.js';
import type {FormatLimit} from './keyword-messages.js';
import {messageFor} from './messages.js';
import {dateText} from '../native-values.js';
import type {ReconciledIssue} from '../reconcile.js';

/**
 * `messageFor`, for an issue that a library may have a message for. `x-messages` comes first, then the schema's author.
 * A library's default text is written for programmers, in English, so the built-in messages stand in for it.
 */
export function reconciledMessage(
  issue: ReconciledIssue,
  language: string,
  field?: Field,
  format?: FormatLimit,
): string {
  const {libraryIssue, keyword, path} = issue;
  if (!libraryIssue || own(field?.messages, keyword)) return messageFor(issue, language, field, format);
  if (libraryIssue.isAuthored ?? keyword === 'refine') return libraryIssue.message;
  if (keyword !== 'refine') return messageFor(issue, language, field, format);

  const msg = translator(language);
  const {limit} = libraryIssue;
  if (isDate(limit)) {
    const date = (format ?? String)(dateText(limit, field));
    if (libraryIssue.keyword === 'minimum') return msg(str`Enter ${date} or later`, {id: 'earliest'});
    if (libraryIssue.keyword === 'maximum') return msg(str`Enter ${date} or earlier`, {id: 'latest'});
  } else if (libraryIssue.keyword && limit !== undefined) {
    return messageFor(
      {path, keyword: libraryIssue.keyword, params: {limit: limit as number}},
      language,
      field,
      format,
    );
  }
  return libraryIssue.keyword === 'pattern'
    ? msg('This is not in the expected format', {id: 'badValue'})
    : msg('This value is not valid', {id: 'invalidValue'});
}
