import {html} from 'lit';
import {registrationsChanged} from '../../../src/primitives/registrations.js';
import {isNode} from '../../internal/dom/is-node.js';
import type {TemplateContext} from '../../internal/render/template.js';
import {displayValue} from './text.js';

/** Turns untrusted HTML into nodes that are safe to show. Nodes, not text, so that no Trusted Types policy is needed. */
export type Sanitizer = (html: string) => Node | null;

let sanitize: Sanitizer | undefined;

/** Lets fields of format `html` be shown as markup. Without a sanitizer they are shown as text. */
export function setSanitizer(sanitizer: Sanitizer | undefined): void {
  sanitize = sanitizer;
  registrationsChanged();
}

export function displayMarkup(context: TemplateContext): unknown {
  const {value} = context;
  if (!sanitize || typeof value !== 'string' || !value || context.secret) return displayValue(context);
  const safe: unknown = sanitize(value) ?? new Text();
  if (!isNode(safe))
    throw new TypeError('the sanitizer must return a DOM node. With DOMPurify, pass RETURN_DOM_FRAGMENT.');
  return html`<div part="html">${safe}</div>`;
}
