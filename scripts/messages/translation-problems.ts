const PLURAL = /\{(\w+:[^{}]*)\}/g;
const VALUE = /\{\d\}/g;

/** The plural categories that counts fall into. Millions, a category in some languages, may use `other`. */
function categoriesOf(locale: string) {
  const rules = new Intl.PluralRules(locale);
  const needed = new Set<string>(['other', ...Array.from({length: 200}, (_, count) => rules.select(count))]);
  return {needed: [...needed], known: new Set<string>(rules.resolvedOptions().pluralCategories)};
}

const valuesIn = (text: string) => (text.match(VALUE) ?? []).sort().join(' ') || 'none';

/** What is wrong with the translation of a built-in message. Both have their values as `{0}`. */
export function translationProblems(
  source: string,
  translation: string | undefined,
  locale: string,
): string[] {
  if (!translation?.trim()) return ['has no translation'];
  const problems: string[] = [];
  if (valuesIn(source) !== valuesIn(translation)) {
    problems.push(`has the placeholders ${valuesIn(translation)}, where its source has ${valuesIn(source)}`);
  }
  if (/[{}]/.test(translation.replace(PLURAL, '').replace(VALUE, ''))) problems.push('has a stray brace');

  const {needed, known} = categoriesOf(locale);
  const plurals = [...translation.matchAll(PLURAL)].map(([, forms = '']) =>
    forms.split('|').map((form) => form.replace(/:.*/s, '')),
  );
  if (source.match(PLURAL) && !plurals.length && needed.length > 1) problems.push('has no plural forms');
  if (plurals.length && !source.match(VALUE)) problems.push('has plural forms but no number');
  for (const categories of plurals) {
    for (const category of needed)
      if (!categories.includes(category)) problems.push(`lacks the plural form "${category}"`);
    for (const category of categories)
      if (!known.has(category)) problems.push(`has the unknown plural form "${category}"`);
  }
  return problems;
}
