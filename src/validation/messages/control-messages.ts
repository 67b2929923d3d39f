import {str} from '@lit/localize';
import {valueAsText} from '../../enums/member.js';
import {rewordsOnly, translator} from '../../localize/translator.js';
import type {Field} from '../../schema/field.js';

/** The message for `required` and a number's limits, or `undefined`. `limit` is already formatted. */
export function controlMessage(keyword: string, language: string, limit = ''): string | undefined {
  const msg = translator(language);
  switch (keyword) {
    case 'required':
      return msg('This field is required', {id: 'required'});
    case 'minimum':
      return msg(str`Enter ${limit} or more`, {id: 'minimum'});
    case 'maximum':
      return msg(str`Enter ${limit} or less`, {id: 'maximum'});
    case 'exclusiveMinimum':
      return msg(str`Enter more than ${limit}`, {id: 'exclusiveMinimum'});
    case 'exclusiveMaximum':
      return msg(str`Enter less than ${limit}`, {id: 'exclusiveMaximum'});
    case 'multipleOf':
      return msg(str`Enter a multiple of ${limit}`, {id: 'multipleOf'});
  }
  return undefined;
}

/** `controlMessage`, with the messages for a choice too. `const` is "must accept". */
export function choiceMessage(keyword: string, language: string, limit?: string): string | undefined {
  const msg = translator(language);
  if (keyword === 'enum') return msg('Choose one of the options', {id: 'enum'});
  if (keyword === 'const') return msg('Accept this to continue', {id: 'mustAccept'});
  return controlMessage(keyword, language, limit);
}

/** The message for too few or too many choices. */
export function choiceCountMessage(
  keyword: 'minItems' | 'maxItems',
  language: string,
  count: number,
): string {
  const msg = translator(language);
  return keyword === 'minItems'
    ? msg(str`Choose at least ${count}`, {id: 'chooseAtLeast'})
    : msg(str`Choose at most ${count}`, {id: 'chooseAtMost'});
}

/** The message for a value other than the only one allowed, which is already formatted. */
export const constantMessage = (only: string, language: string): string =>
  translator(language)(str`This must be ${only}`, {id: 'const'});

/** For a single control: the keyword that a value fails by not being on offer, and its message. */
export function otherValueMessage(field: Field | undefined, language: string): [string, string | undefined] {
  const only = field?.const;
  const hasEnumWords = !!field?.messages?.enum || rewordsOnly(language, 'enum', 'const');
  if (only === undefined || hasEnumWords) return ['enum', choiceMessage('enum', language)];
  return ['const', constantMessage(valueAsText(only), language)];
}

export const optionsFailedMessage = (language: string): string =>
  translator(language)('The options could not be loaded', {id: 'optionsFailed'});

/** Why a form cannot be sent while a schema or a validator's result is on its way. */
export const pendingMessage = (language: string): string =>
  translator(language)('Still checking. Try again in a moment.', {id: 'pending'});

/** What is said while a submit waits for that, and will then go on by itself. */
export const checkingMessage = (language: string): string =>
  translator(language)('Checking…', {id: 'checking'});
