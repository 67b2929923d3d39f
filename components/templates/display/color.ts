import {html} from 'lit';
import {attributes} from '../../internal/controls/attribute-directives.js';
import type {TemplateContext} from '../../internal/render/template.js';
import {displayValue} from './text.js';

export function displayColor(context: TemplateContext): unknown {
  const {value} = context;
  const isColor = typeof value === 'string' && !context.secret && CSS.supports('color', value);
  return [
    isColor ? html`<span part="color" ${attributes({'--_color': value})}></span>` : '',
    displayValue(context),
  ];
}
