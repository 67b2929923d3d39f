// The header of every page: links, and switches that are kept in the address.
import {loadMessages} from '../dist/cdn/editorfor.js';
import {element} from './element.js';
import {hasCatalog, onSwitch, translate, translated, withTexts} from './translate.js';

const PAGES = {
  'index.html': 'Playground',
  'invoice.html': 'Invoice',
  'orders.html': 'Orders',
  'employee.html': 'Employee',
  'steps.html': 'Steps',
  'custom-template.html': 'Custom template',
  'bootstrap.html': 'Bootstrap',
  'gallery.html': 'Gallery',
};
const LANGUAGES = 'en de fr es it nl pt-BR pl ru tr ar he hi ja ko zh-Hans'.split(' ');
const ownNameOf = (tag) => new Intl.DisplayNames(tag, {type: 'language'}).of(tag);

/** Each switch's label and its options, of which the first is the default. */
const SWITCHES = {
  lang: ['Language', Object.fromEntries(LANGUAGES.map((tag) => [tag, ownNameOf(tag)]))],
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
  translated(
    element(
      'a',
      {href, ariaCurrent: href === (location.pathname.split('/').pop() || 'index.html') ? 'page' : null},
      title,
    ),
  ),
);

/** In a language with no catalog the page's own words stay English, and only what is marked `data-localized` follows. */
export function applySwitches() {
  const lang = chosen('lang');
  const dir = chosen('dir') === 'auto' ? (/^(ar|he)$/.test(lang) ? 'rtl' : 'ltr') : chosen('dir');
  const theme = chosen('theme') === 'system' ? (prefersDark.matches ? 'dark' : 'light') : chosen('theme');
  for (const localized of document.querySelectorAll('[data-localized]'))
    Object.assign(localized, {lang, dir});
  Object.assign(document.documentElement, {lang: hasCatalog(lang) ? lang : 'en', dir});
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
  withTexts(
    element('enum-select', {
      id: `switch-${name}`,
      // On Back the browser hands out the states of controls with no name by their order.
      name,
      appearance: 'select',
      required: true,
      options: Object.entries(options).map(([value, label]) => ({value, label})),
      value: chosen(name),
      async onchange({target}) {
        query.set(name, target.value);
        history.replaceState(null, '', `?${query}`);
        await loadMessages(chosen('lang'));
        applySwitches();
      },
    }),
    {label},
  ),
);

document.querySelectorAll('h1, h2, .lead, form > p > button, [data-translated]').forEach(translated);
const [title] = document.title.split(' · ');
onSwitch(() => (document.title = `${translate(title)} · editorfor`));
prefersDark.addEventListener('change', applySwitches);
document.body.prepend(
  element(
    'header',
    {},
    withTexts(element('nav', {}, element('strong', {}, 'editorfor'), ...links), {ariaLabel: 'Demo pages'}),
    element('div', {className: 'switches'}, ...switches),
  ),
);
applySwitches();
await loadMessages(chosen('lang'));
applySwitches();
