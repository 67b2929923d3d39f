import {str} from '@lit/localize';
import {translator} from '../../localize/translator.js';

/**
 * Why well-formed text is not a number that fits: it is `ambiguous`, or has too many decimals. `example` is in the
 * person's own format; `places` is how many decimals fit.
 */
export const explainNumber = (reason: string, language: string, example: string, places = 0): string => {
  const msg = translator(language);
  if (reason === 'ambiguous')
    return msg(str`This can be read in two ways. Write it like ${example}`, {id: 'ambiguousNumber'});
  return places
    ? msg(str`Use at most ${places} {one:decimal place|other:decimal places}, like ${example}`, {
        id: 'tooManyDecimals',
      })
    : msg(str`Enter a whole number like ${example}`, {id: 'wholeNumber'});
};

/** Why text is no amount, or no number, at all. */
export const explainUnreadable = (isAmount: boolean, language: string, example: string): string => {
  const msg = translator(language);
  return isAmount
    ? msg(str`Enter an amount like ${example}`, {id: 'badAmount'})
    : msg(str`Enter a number like ${example}`, {id: 'badNumber'});
};
