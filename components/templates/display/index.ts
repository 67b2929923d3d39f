import {html} from 'lit';
import {hasConverter} from '../../../src/values/custom-converters.js';
import {isContainer} from '../../model-view/groups.js';
import type {Mode} from '../../model-view/view.js';
import {LISTS, named, NUMBERS, OBJECTS, STRINGS} from '../kinds.js';
import {lazy} from '../lazy.js';
import {collection} from './collection.js';
import {color} from './color.js';
import {markup} from './html.js';
import {link} from './link.js';
import {object} from './object.js';
import {password, text} from './text.js';

/** Values as text, with no label: a table's cell, a list's item. */
export const bareDisplayMode: Mode = {
  name: 'display',
  frame: ({node}, content) => html`<div part="value" data-path=${node.pointer}>${content}</div>`,
  templates: {
    hidden: {render: (context) => (context.field.hidden === 'show-value' ? context.base() : '')},
    ...named('string enum boolean null json converter', {render: text}),
    ...named('number integer decimal percent currency', {render: text, kinds: NUMBERS}),
    ...named('multiline date time date-time', {render: text, kinds: STRINGS}),
    ...named('email url tel', {render: link, kinds: STRINGS}),
    password: {render: password, kinds: STRINGS},
    color: {render: color, kinds: STRINGS},
    html: {render: markup, kinds: STRINGS},
    collection: {render: (context) => collection(context, bareDisplayMode, displayMode), kinds: LISTS},
    table: {render: lazy(() => import('./table.js')), kinds: LISTS},
    ...named('object dictionary', {render: (context) => object(context, displayMode), kinds: OBJECTS}),
  },
};

/** Values as the terms and descriptions of a list. */
const displayMode: Mode = {
  ...bareDisplayMode,
  frame(context, content) {
    const {node, field, label, templateName} = context;
    const isNested =
      isContainer(node) &&
      node.value != null &&
      !hasConverter(field) &&
      (field.kind !== 'collection' || node.rows.some(isContainer));
    return html`<div
      part="entry ${isNested ? 'nested' : ''}"
      data-path=${node.pointer}
      ?hidden=${templateName === 'hidden' && field.hidden !== 'show-value'}
    >
      <dt part="term">${label}</dt>
      <dd part="value">${content}</dd>
    </div>`;
  },
};
