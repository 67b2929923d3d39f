import {humanize, readJsonFile} from '../dist/cdn/editorfor.js';
import {element} from './element.js';
import {applySwitches} from './shell.js';
import {translated, withTexts} from './translate.js';

const size = {enum: ['Small', 'Medium', 'Large']};
const priority = {
  oneOf: [
    {const: 1, title: 'Low', description: 'When there is time', 'x-color': '#15803d', 'x-group': 'Planned'},
    {const: 2, title: 'Normal', description: 'This week', 'x-color': '#ca8a04', 'x-group': 'Planned'},
    {const: 3, title: 'Urgent', description: 'Today', 'x-color': '#dc2626', 'x-group': 'Unplanned'},
  ],
};

const byAppearance = (names, properties) =>
  Object.fromEntries(
    names.split(' ').map((appearance) => [humanize(appearance), {appearance, ...properties}]),
  );

/** For each element, its variants by title. */
const VARIANTS = {
  'enum-select': {
    ...byAppearance('select radio buttons combobox', {label: 'Size', schema: size, value: 'Medium'}),
    Checkboxes: {label: 'Sizes', schema: size, appearance: 'checkboxes', multiple: true, value: ['Small']},
    'Combobox with several values': {
      label: 'Sizes',
      schema: size,
      appearance: 'combobox',
      multiple: true,
      value: ['Small', 'Large'],
    },
    'Groups, descriptions and colours': {label: 'Priority', schema: priority, appearance: 'radio', value: 2},
  },
  'bool-toggle': {
    ...byAppearance('switch checkbox radio buttons select', {label: 'Gift wrap', value: true}),
    'Three states': {label: 'Gift wrap', appearance: 'buttons', nullable: true, value: false},
  },
  'currency-input': {
    Symbol: {label: 'Price', currency: 'EUR', value: '1234.50'},
    'Code, with no decimals': {label: 'Price', currency: 'JPY', currencyDisplay: 'code', value: '98000'},
    Accounting: {label: 'Balance', currency: 'USD', currencySign: 'accounting', value: '-42.13'},
  },
};

const STATES = {
  Empty: {value: null},
  Filled: {},
  Invalid: {value: null, required: true},
  'Read-only': {readonly: true},
  Disabled: {disabled: true},
};

function localized(tag, properties) {
  const made = element(tag, properties);
  made.toggleAttribute('data-localized');
  return made;
}

const pane = (title, ...content) =>
  element(
    'form',
    {className: 'pane', onsubmit: (event) => event.preventDefault()},
    translated(element('h3', {}, title)),
    ...content,
  );
const gallery = document.querySelector('#gallery');

for (const [tag, variants] of Object.entries(VARIANTS)) {
  gallery.append(element('h2', {}, `<${tag}>`));
  for (const [title, variant] of Object.entries(variants)) {
    const controls = Object.entries(STATES).map(([hint, state]) =>
      withTexts(
        localized(tag, {
          ...variant,
          ...state,
          ...(state.required && {className: 'invalid', nullable: false}),
        }),
        {label: variant.label, hint},
      ),
    );
    gallery.append(pane(title, element('div', {className: 'tiles'}, ...controls)));
  }
}

const {value: schema} = await readJsonFile(await (await fetch('models/gallery.json')).text(), 'gallery.json');
const model = (tag, schemaRef, value, more) => localized(tag, {schema, schemaRef, value, ...more});
const pair = (title, ...views) => pane(title, element('div', {className: 'tiles wide'}, ...views));
const {schemas} = schema.components;

gallery.append(element('h2', {}, '<model-editor>, <model-display>'));
for (const [name, {example}] of Object.entries(schemas)) {
  if (example)
    gallery.append(
      pair(humanize(name), model('model-editor', name, example), model('model-display', name, example)),
    );
}
gallery.append(
  pair(
    'Errors',
    model('model-editor', 'Tabs', {displayName: 'A', website: 'nowhere', timeout: 1}, {className: 'invalid'}),
    model('model-editor', 'Missing'),
  ),
  pair(
    'Read-only and disabled',
    ...[{readonly: true}, {disabled: true}].map((state) =>
      model('model-editor', 'Lists', schemas.Lists.example, state),
    ),
  ),
);
applySwitches();

// A form's check shows errors as a failed submit does, without moving focus.
for (const control of gallery.querySelectorAll('.invalid')) {
  await control.updateComplete;
  control.form.checkValidity();
}
