import {html, nothing} from 'lit';
import {lazyModule} from '../../../src/primitives/lazy-module.js';
import type {FieldKind} from '../../../src/schema/field.js';
import {editFrame} from '../../internal/render/edit-frame.js';
import {lazyTemplate} from '../../internal/render/lazy-template.js';
import type {ModeRenderer, RenderContext} from '../../internal/render/render-context.js';
import type {TemplateContext} from '../../internal/render/template.js';
import {isProperty} from '../columns.js';
import {displayModes} from '../display/index.js';
import {LISTS, named, NUMBERS, OBJECTS, PASSWORDS, STRINGS} from '../kinds.js';
import {editBoolean} from './boolean.js';
import {editList} from './collection.js';
import {editColor} from './color.js';
import {editChoice} from './enum.js';
import {editJson} from './json.js';
import {maskedWhenLocked} from './masked.js';
import {editObject} from './object.js';
import {editText} from './text.js';

/** The value as text, for a field that is posted but not edited. */
const readOnly = (context: TemplateContext): unknown =>
  html`<div
    part="value"
    role="group"
    aria-labelledby="${context.id}-label"
    aria-describedby=${context.describedBy ?? nothing}
  >
    ${context.child(context, {mode: 'display'})}
  </div>`;

const layouts = lazyModule(() => import('./layouts.js'), 'table');
const text = maskedWhenLocked(editText);
const toggle = maskedWhenLocked(editBoolean);
const choice = maskedWhenLocked(editChoice);
const CHOICES: FieldKind[] = ['enum', ...STRINGS, ...NUMBERS, ...LISTS];

/** The keys of a secret are as much its data as the values are. */
function members(context: TemplateContext): unknown {
  const isLocked = context.readonly || context.disabled;
  const isMasked = isLocked && context.secret === 'whole' && !context.childFields.every(isProperty);
  return (isMasked ? maskedWhenLocked(editObject) : editObject)(context);
}

const templates: ModeRenderer['templates'] = {
  ...named(['string', 'multiline', 'html', 'email', 'url', 'tel', 'date', 'time', 'date-time'], {
    render: text,
    kinds: STRINGS,
  }),
  password: {render: editText, kinds: PASSWORDS},
  ...named(['number', 'integer', 'decimal', 'percent', 'currency'], {render: text, kinds: NUMBERS}),
  ...named(['boolean', 'switch', 'checkbox'], {render: toggle, kinds: ['boolean']}),
  ...named(['radio', 'buttons', 'select'], {
    render: (context) => (context.field.kind === 'boolean' ? toggle : choice)(context),
    kinds: ['boolean', ...CHOICES],
  }),
  ...named(['enum', 'checkboxes', 'combobox'], {render: choice, kinds: CHOICES}),
  ...named(['object', 'dictionary'], {render: members, kinds: OBJECTS}),
  collection: {render: (context) => (context.isGroup ? editList : choice)(context), kinds: LISTS},
  table: {render: lazyTemplate(layouts, 'table'), kinds: LISTS},
  tabs: {render: lazyTemplate(layouts, 'tabs'), kinds: OBJECTS},
  steps: {render: lazyTemplate(layouts, 'steps'), kinds: OBJECTS},
  sections: {render: lazyTemplate(layouts, 'sections'), kinds: OBJECTS},
  color: {render: maskedWhenLocked(editColor), kinds: STRINGS},
  converter: {render: text},
  json: {render: maskedWhenLocked(editJson)},
  null: {render: readOnly},
  hidden: {render: (context) => (context.field.hidden === 'show-value' ? readOnly(context) : '')},
};

export const editModes = {
  edit: {templates, frame: editFrame},
  ...displayModes,
} satisfies RenderContext['modes'];
