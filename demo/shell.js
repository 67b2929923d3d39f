// The header of every page: links, and switches that are kept in the address.
import {registerMessageLoader} from '../dist/cdn/editorfor.js';
import {element} from './element.js';

const PAGES = {
  'index.html': 'Playground',
  'invoice.html': 'Invoice',
  'employee.html': 'Employee',
  'steps.html': 'Steps',
  'custom-template.html': 'Custom template',
  'bootstrap.html': 'Bootstrap',
  'gallery.html': 'Gallery',
};
const LANGUAGES = 'en de fr es it nl pt-BR pl ru tr ar he hi ja ko zh-Hans'.split(' ');
const languageNames = new Intl.DisplayNames('en', {type: 'language'});

/** Each switch's label and its options, of which the first is the default. */
const SWITCHES = {
  lang: ['Language', Object.fromEntries(LANGUAGES.map((tag) => [tag, languageNames.of(tag)]))],
  dir: ['Direction', {auto: 'Automatic', ltr: 'Left to right', rtl: 'Right to left'}],
  theme: ['Theme', {system: 'System', light: 'Light', dark: 'Dark'}],
  density: ['Density', {regular: 'Regular', compact: 'Compact'}],
  brand: ['Brand colour', {blue: 'Blue', teal: 'Teal', plum: 'Plum', yellow: 'Yellow'}],
};

const query = new URLSearchParams(location.search);
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function chosen(name) {
  const values = Object.keys(SWITCHES[name][1]);
  return values.find((value) => value === query.get(name)) ?? values[0];
}

const links = Object.entries(PAGES).map(([href, title]) =>
  element(
    'a',
    {href, ariaCurrent: href === (location.pathname.split('/').pop() || 'index.html') ? 'page' : null},
    title,
  ),
);

/** The pages' own prose is English, so language and direction go only to what is marked `data-localized`. */
export function applySwitches() {
  const lang = chosen('lang');
  const dir = chosen('dir') === 'auto' ? (/^(ar|he)$/.test(lang) ? 'rtl' : 'ltr') : chosen('dir');
  const theme = chosen('theme') === 'system' ? (prefersDark.matches ? 'dark' : 'light') : chosen('theme');
  for (const localized of document.querySelectorAll('[data-localized]'))
    Object.assign(localized, {lang, dir});
  Object.assign(document.documentElement.dataset, {
    theme,
    bsTheme: theme,
    density: chosen('density'),
    brand: chosen('brand'),
  });
  for (const link of links) link.search = query;
  document.dispatchEvent(new Event('switched'));
}

const switches = Object.entries(SWITCHES).map(([name, [label, options]]) =>
  element('enum-select', {
    id: `switch-${name}`,
    label,
    appearance: 'select',
    required: true,
    options: Object.entries(options).map(([value, label]) => ({value, label})),
    value: chosen(name),
    onchange({target}) {
      query.set(name, target.value);
      history.replaceState(null, '', `?${query}`);
      applySwitches();
    },
  }),
);

// The labels of the invoice and the employee, model-translated. Built-in messages come in every language.
registerMessageLoader('locales/{locale}.json', {locales: ['de', 'ar']});
prefersDark.addEventListener('change', applySwitches);
document.body.prepend(
  element(
    'header',
    {},
    element('nav', {ariaLabel: 'Demo pages'}, element('strong', {}, 'editorfor'), ...links),
    element('div', {className: 'switches'}, ...switches),
  ),
);
applySwitches();
