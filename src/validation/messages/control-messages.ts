import {str} from '@lit/localize';
import {translator} from '../../localize/translator.js';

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

export const optionsFailedMessage = (language: string): string =>
  translator(language)('The options could not be loaded', {id: 'optionsFailed'});

/** Why a form cannot be sent while a schema or a validator's answer is on its way. */
export const pendingMessage = (language: string): string =>
  translator(language)('Still checking. Try again in a moment.', {id: 'pending'});
