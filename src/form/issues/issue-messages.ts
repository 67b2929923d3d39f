import {str} from '@lit/localize';
import {jsonConverter} from '../../converters/json-converter.js';
import {translator} from '../../localize/translator.js';
import {nativeTypeOf} from '../../schema/standard/native-type.js';
import type {Issue} from '../../validation/issue.js';
import {reconciledMessage} from '../../validation/messages/library-messages.js';
import {messageFor} from '../../validation/messages/messages.js';
import {publicParams} from '../../validation/public-params.js';
import {isChoiceSet} from '../options/field-options.js';
import {maskMessage} from '../text/mask-message.js';
import {converterOfNode} from '../text/value-text.js';
import type {FieldIssue} from './field-issue.js';

function wordsFor(issue: FieldIssue): string {
  const {node, params, keyword, path} = issue;
  const {language} = node.store.settings;
  const msg = translator(language);
  if (issue.awaits) return messageFor(issue, language);
  if (keyword === 'key') return msg('This name is already in use', {id: 'keyTaken'});
  // Why a request failed is for the developer, who finds it in the issue's `params`.
  if ('canRetry' in params) return msg('This could not be checked. Try again.', {id: 'checkFailed'});
  const converter = converterOfNode(node, node.stored.draft?.template);
  if (keyword === 'parse') {
    const {reason = ''} = params as {reason?: string};
    return converter === jsonConverter
      ? msg(str`This is not valid JSON: ${reason}`, {id: 'badJson'})
      : converter.explain(reason);
  }
  const within = path.slice(node.path.length);
  // What has no field of its own is named.
  if (within.length) return `${within.join(' › ')}: ${masked(issue, reconciledMessage(issue, language))}`;
  const formatsLimits = converter.step ?? nativeTypeOf(node.field) === 'Date';
  // The page's options can make a set of choices of a list, whose limits are then worded as those of one.
  const field = isChoiceSet(node) ? {...node.field, template: 'checkboxes'} : node.field;
  return masked(
    issue,
    reconciledMessage(issue, language, field, formatsLimits ? converter.display : undefined),
  );
}

/** Only another's words can quote a secret. */
const masked = ({libraryIssue, node}: FieldIssue, words: string) =>
  words === libraryIssue?.message ? maskMessage(words, node.store) : words;

/** An issue as a page gets it, in the reader's language. */
export function toIssue(issue: FieldIssue): Issue {
  const {path, keyword, params, message, node} = issue;
  return {
    path,
    keyword,
    params: publicParams(params),
    message: message ? maskMessage(message, node.store) : wordsFor(issue),
  };
}
