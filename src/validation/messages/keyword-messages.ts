import {str} from '@lit/localize';
import {textOf} from '../../localize/labels.js';
import {rewordsOnly, translator} from '../../localize/translator.js';
import {stringifyExactly} from '../../primitives/exact-json.js';
import {listOf} from '../../primitives/json-type.js';
import {compilePattern} from '../../primitives/pattern.js';
import {isSetOfChoices} from '../../schema/choice-sets.js';
import {constantOf} from '../../schema/constants.js';
import {placeholderOf} from '../../schema/field-labels.js';
import type {Field} from '../../schema/field.js';
import {choiceCountMessage, choiceMessage, constantMessage} from './control-messages.js';
import type {SchemaIssue} from '../explain.js';
import type {IssueParams} from '../checker/nested-issue.js';
import {isIntegerFormat} from '../checker/number-formats.js';

/** Writes a limit as its field writes a value. */
export type FormatLimit = (limit: unknown) => string;

/** A pattern this long, beside a format, spells that format out, as zod's do. A short one narrows it. */
const LONG_PATTERN = 25;

/** Text that fits a pattern, to show in its place: a regular expression says nothing to a person. */
function exampleFor(pattern: string, field: Field | undefined, language: string): string | undefined {
  if (!field) return undefined;
  const texts = [...listOf(field.examples), placeholderOf(field, language)];
  const expression = compilePattern(pattern);
  return texts.filter((text) => typeof text === 'string').find((text) => text && expression?.test(text));
}

/** The message for a value that is right, but stored in another type than the schema's. */
function storedTypeMessage({storedAs, allowed = []}: IssueParams, language: string): string {
  const msg = translator(language);
  if (storedAs !== 'string')
    return msg('This is not stored as text. Convert it to text', {id: 'notStoredAsText'});
  return allowed.includes('number') || allowed.includes('integer')
    ? msg('This is stored as text. Convert it to a number', {id: 'numberStoredAsText'})
    : msg('This is stored as text. Convert it to yes or no', {id: 'booleanStoredAsText'});
}

/** What a message is about: a type, a format or a keyword. */
function subjectOf({keyword, params}: SchemaIssue, field?: Field): unknown {
  const {allowed = [], format, limit, pattern = ''} = params;
  if (keyword === 'type') return allowed.find((type) => type !== 'null');
  if (format === undefined) return (pattern.length >= LONG_PATTERN ? field?.format : undefined) ?? keyword;
  // `byte` is 0 to 255 on a number, and Base64 on a text.
  if (format === 'byte' && field?.kind !== 'integer' && field?.kind !== 'number') return format;
  return limit === undefined && isIntegerFormat(format) ? 'integer' : format;
}

/** What the single controls say, where a field is chosen or ticked and not typed. */
function chosenMessage({keyword, params}: SchemaIssue, language: string, field: Field): string | undefined {
  const applies = (id: string) => !rewordsOnly(language, keyword, id);
  if (
    keyword === 'required' &&
    field.kind === 'boolean' &&
    constantOf(field) === true &&
    applies('mustAccept')
  )
    return field.messages?.const ? textOf(field.messages.const, language) : choiceMessage('const', language);
  if (keyword !== 'minItems' && keyword !== 'maxItems') return undefined;
  return isSetOfChoices(field) && applies(keyword === 'minItems' ? 'chooseAtLeast' : 'chooseAtMost')
    ? choiceCountMessage(keyword, language, Number(params.limit))
    : undefined;
}

/** The built-in message for a keyword that a value fails. */
export function keywordMessage(
  issue: SchemaIssue,
  language: string,
  format: FormatLimit,
  field?: Field,
): string {
  const msg = translator(language);
  const {keyword, params} = issue;
  const {allowed = [], cause} = params;
  const count = Number(params.limit);
  if (cause) return msg(str`This cannot be checked: ${cause}`, {id: 'uncheckable'});
  if (params.storedAs) return storedTypeMessage(params, language);
  const chosen = field && chosenMessage(issue, language, field);
  if (chosen) return chosen;
  // A format such as `int32` has limits of its own.
  if (params.format && params.limit !== undefined)
    return keywordMessage(
      {...issue, keyword: count > 0 ? 'maximum' : 'minimum', params: {limit: params.limit}},
      language,
      format,
    );

  switch (subjectOf(issue, field)) {
    case 'minLength':
      return msg(str`Enter at least ${count} {one:character|other:characters}`, {id: 'minLength'});
    case 'maxLength':
      return msg(str`Enter at most ${count} {one:character|other:characters}`, {id: 'maxLength'});
    case 'minItems':
    case 'minProperties':
      return msg(str`Add at least ${count} {one:item|other:items}`, {id: 'minItems'});
    case 'maxItems':
    case 'maxProperties':
      return msg(str`Keep at most ${count} {one:item|other:items}`, {id: 'maxItems'});
    case 'uniqueItems':
      return msg('Remove the duplicates', {id: 'uniqueItems'});
    case 'contains':
      return msg('A required item is missing', {id: 'contains'});
    case 'maxContains':
      return msg('Too many items are of the same kind', {id: 'maxContains'});
    case 'propertyNames':
      return msg('This name is not allowed', {id: 'propertyNames'});
    case 'oneOf':
      return msg('This fits more than one option', {id: 'oneOf'});
    case 'server':
      return msg('The server did not accept this', {id: 'server'});
    case 'email':
    case 'idn-email':
      return msg('Enter an email address', {id: 'formatEmail'});
    case 'uri':
    case 'iri':
    case 'url':
      return msg('Enter a full address, such as https://example.com', {id: 'formatUrl'});
    case 'date':
    case 'time':
    case 'date-time':
      return msg('Enter a valid date or time', {id: 'formatDate'});
    case 'byte':
    case 'base64':
    case 'base64url':
      return msg('Enter Base64 text, such as SGk=', {id: 'formatBase64'});
    case 'integer':
      return msg('Enter a whole number', {id: 'typeInteger'});
    case 'number':
    case 'float':
    case 'double':
    case 'decimal':
    case 'currency':
      return msg('Enter a number', {id: 'typeNumber'});
    case 'string':
      return msg('Enter text', {id: 'typeString'});
  }
  const expected = params.pattern ? exampleFor(params.pattern, field, language) : params.format;
  if (expected) return msg(str`Use the format ${expected}`, {id: 'pattern'});
  if (params.pattern) return msg('This is not in the expected format', {id: 'badValue'});
  if (keyword === 'type') return msg('This is the wrong kind of value', {id: 'type'});
  if (keyword === 'const' && allowed[0] !== true) {
    const only = typeof allowed[0] === 'object' ? stringifyExactly(allowed[0]) : format(allowed[0]);
    return constantMessage(only, language);
  }
  return (
    choiceMessage(keyword, language, params.limit === undefined ? '' : format(params.limit)) ??
    msg('This is not allowed here', {id: 'notAllowed'})
  );
}
