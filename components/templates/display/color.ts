import {html} from 'lit';
import {attributes} from '../../base/attributes.js';
import type {FieldContext} from '../context.js';
import {text} from './text.js';

export function color(context: FieldContext): unknown {
  const {value} = context;
  const isColor = typeof value === 'string' && CSS.supports('color', value);
  return [isColor ? html`<span part="color" ${attributes({'--_color': value})}></span>` : '', text(context)];
}
