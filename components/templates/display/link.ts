import {html} from 'lit';
import type {TemplateContext} from '../../internal/render/template.js';
import {displayValue} from './text.js';

function addressOf(kind: string, value: string): string | undefined {
  // Encoded, so that an address cannot add recipients or a body.
  if (kind === 'email')
    return /^[^\s@]+@[^\s@]+$/.test(value)
      ? `mailto:${value.replace(/[%?&#,;]/g, encodeURIComponent)}`
      : undefined;
  if (kind === 'tel')
    return /^\+?[\d\s()./-]+$/.test(value) ? `tel:${value.replace(/\(0\)|[^\d+]/g, '')}` : undefined;
  return /^(https?:\/\/|mailto:|tel:)/i.test(value) ? value : undefined;
}

/** An email address, web address or telephone number as a link. Anything else stays text. */
export function displayLink(context: TemplateContext): unknown {
  const {value, templateName, secret} = context;
  const href = typeof value === 'string' && !secret && addressOf(templateName, value);
  return href
    ? html`<a part="link" href=${href} rel="noopener noreferrer" dir="ltr">${context.text}</a>`
    : displayValue(context);
}
