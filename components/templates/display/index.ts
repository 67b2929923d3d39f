import {html} from 'lit';
import type {ModeRenderer, RenderContext} from '../../internal/render/render-context.js';
import type {TemplateContext} from '../../internal/render/template.js';
import {isContainer} from '../groups.js';
import {LISTS, named, NUMBERS, OBJECTS, PASSWORDS, STRINGS} from '../kinds.js';
import {displayList} from './collection.js';
import {displayColor} from './color.js';
import {displayMarkup} from './html.js';
import {displayLink} from './link.js';
import {displayObject} from './object.js';
import {displayTable} from './table.js';
import {displayPassword, displayValue} from './text.js';

const templates: ModeRenderer['templates'] = {
  hidden: {render: (context) => (context.field.hidden === 'show-value' ? context.base() : '')},
  ...named(['string', 'enum', 'boolean', 'null', 'json', 'converter'], {render: displayValue}),
  ...named(['number', 'integer', 'decimal', 'percent', 'currency'], {render: displayValue, kinds: NUMBERS}),
  ...named(['multiline', 'date', 'time', 'date-time'], {render: displayValue, kinds: STRINGS}),
  ...named(['email', 'url', 'tel'], {render: displayLink, kinds: STRINGS}),
  password: {render: displayPassword, kinds: PASSWORDS},
  color: {render: displayColor, kinds: STRINGS},
  html: {render: displayMarkup, kinds: STRINGS},
  collection: {render: displayList, kinds: LISTS},
  table: {render: displayTable, kinds: LISTS},
  ...named(['object', 'dictionary'], {render: displayObject, kinds: OBJECTS}),
};

/** A value as a term and its description. */
function entryFrame(context: TemplateContext, content: unknown): unknown {
  const {field, label, pointer, templateName} = context;
  const isList = field.kind === 'collection';
  const isNested =
    (isList ? context.childFields.some(isContainer) : context.isGroup) && context.value != null;
  return html`<div
    part="entry ${isNested ? 'nested' : ''}"
    data-path=${pointer}
    ?hidden=${templateName === 'hidden' && field.hidden !== 'show-value'}
  >
    <dt part="term">${label}</dt>
    <dd part="value">${content}</dd>
  </div>`;
}

export const displayModes = {
  display: {
    templates,
    frame: ({pointer}, content) => html`<div part="value" data-path=${pointer}>${content}</div>`,
  },
  entry: {templates, frame: entryFrame},
} satisfies RenderContext['modes'];
