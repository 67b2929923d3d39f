import {html} from 'lit';
import {translator} from '../../../src/localize/translator.js';
import {MASK} from '../../../src/schema/secrets.js';
import type {TemplateContext} from '../../internal/render/template.js';

/** A value that is not there is a dash to the eye, and words to a screen reader. */
export const noValue = ({text, value, language}: TemplateContext): unknown =>
  (value == null && text) ||
  html`<span part="empty" aria-hidden="true">–</span
    ><span data-unseen>${translator(language)('Not set', {id: 'notSet'})}</span>`;

/** The same length for every password, so that not even that is given away. */
export const displayPassword = (context: TemplateContext): unknown =>
  (context.value ?? '') === '' ? noValue(context) : MASK;

export function displayValue(context: TemplateContext): unknown {
  if (context.secret === 'whole') return displayPassword(context);
  const {text} = context;
  return text ? html`<bdi part="text">${text}</bdi>` : noValue(context);
}
