import {memoized} from '../primitives/cached.js';
import {normalize} from './read-number.js';

// Between them these counts reach every plural form of every language.
const COUNTS = [0, 1, 2, 3, 6, 7, 11, 20, 21, 100, 1_000_000, 0.1, 0.2, 1.5];

/** Every way that a locale writes a currency, normalized. */
const currencyNames = (locale: string, currency: string): string[] => {
  const names = new Set([
    currency,
    new Intl.DisplayNames(locale, {type: 'currency'}).of(currency) ?? currency,
  ]);
  for (const currencyDisplay of ['symbol', 'narrowSymbol', 'name'] as const) {
    const format = new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      currencyDisplay,
      minimumFractionDigits: 0,
      maximumFractionDigits: 1,
    });
    for (const count of currencyDisplay === 'name' ? COUNTS : [1]) {
      // A literal is part of the name in the likes of the Romanian "20 de euro".
      const words = format.formatToParts(count).filter(({type}) => type === 'currency' || type === 'literal');
      names.add(words.map(({value}) => value).join(''));
    }
  }
  return [...names].map((name) => normalize(name).trim());
};

/** What a field takes for its currency, longest first. English adds the international `US$` and `CA$`. */
export const ownNames = /* @__PURE__ */ memoized((locale: string, currency: string): string[] =>
  [locale, 'en', 'en-001']
    .flatMap((source) => currencyNames(source, currency))
    .flatMap((name) => [name, name.replace(/\.$/, '')])
    .filter((name, index, names) => name && names.indexOf(name) === index)
    .sort((a, b) => b.length - a.length),
);

const allNames = /* @__PURE__ */ memoized(
  (locale: string) =>
    new Set(Intl.supportedValuesOf('currency').flatMap((code) => currencyNames(locale, code))),
);

/** Whether normalized text names any currency. A lone letter, as in `1.5k`, does not. */
export const isCurrency = (name: string, locale: string): boolean =>
  /^\p{L}*\p{Sc}\p{L}*$/u.test(name) || (!/^\w?$/.test(name) && allNames(locale).has(name));
