import {str} from '@lit/localize';
import {css, html} from 'lit';
import {translator} from '../../../src/localize/translator.js';
import type {TemplateContext} from '../../internal/render/template.js';
import {editText} from './text.js';

/** A text input beside the native picker, which alone could hold neither a colour's name nor no colour. */
export function editColor(context: TemplateContext): unknown {
  const {value, label} = context;
  const msg = translator(context.language);
  const hex = /^#([\da-f]{3}){1,2}$/i.exec(value as string)?.[0] ?? '#000000';
  return html`<div part="color-box">
    ${editText(context)}
    <input
      part="picker"
      type="color"
      aria-label=${msg(str`Pick a colour for ${label}`, {id: 'pickColor'})}
      .value=${hex.length > '#rgb'.length ? hex : hex.replace(/\w/g, '$&$&')}
      ?disabled=${context.disabled || context.readonly}
      @input=${(event: Event) => context.setValue((event.target as HTMLInputElement).value)}
    />
  </div>`;
}

export const colorStyles = css`
  [part~='color-box'] {
    display: flex;
    gap: 0.5em;
  }
  [part~='picker'] {
    flex: none;
    width: var(--_height);
    height: var(--_height);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    font: inherit;
  }
  /* It reaches the end of a line, where a ring outside it could be clipped. */
  [part~='picker'][type]:focus-visible {
    outline-offset: -2px;
  }
`;
