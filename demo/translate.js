// The pages' own words. They share one catalog with the models' labels, in which each English text is its own key.
import {registerMessageLoader} from '../dist/cdn/editorfor.js';

const catalogs = new Map();

// These are model-translated. Built-in messages come in every language.
registerMessageLoader(
  async (locale) => {
    const response = await fetch(`locales/${locale}.json`);
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    catalogs.set(locale, await response.json());
    return catalogs.get(locale);
  },
  {locales: ['de', 'ar']},
);

export const hasCatalog = (language) => catalogs.has(language);

export const translate = (text, language = document.documentElement.lang) =>
  catalogs.get(language)?.[text] ?? text;

/** A translated text in pieces, with nodes or strings in place of `{0}`, `{1}` and so on. */
export const translateWith = (text, ...values) =>
  translate(text)
    .split(/\{(\d)\}/)
    .map((piece, index) => (index % 2 ? values[piece] : piece));

/** Calls `update` now, and after each change of a switch in the header. */
export function onSwitch(update) {
  update();
  document.addEventListener('switched', update);
}

/** Keeps an element's text in the page's language. Its child elements are the text's `{0}`, `{1}` and so on. */
export function translated(element) {
  const children = [...element.children];
  const text = [...element.childNodes]
    .map((node) => (children.includes(node) ? `{${children.indexOf(node)}}` : node.textContent))
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
  onSwitch(() => element.replaceChildren(...translateWith(text, ...children)));
  return element;
}

/** Keeps some of an element's properties, such as its `label`, in the page's language. */
export function withTexts(element, texts) {
  onSwitch(() => {
    for (const [name, text] of Object.entries(texts)) element[name] = translate(text);
  });
  return element;
}
