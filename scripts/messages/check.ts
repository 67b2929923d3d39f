// Fails when a built-in message lacks a translation, a placeholder or a plural form, or a built file is stale.
import {readFileSync} from 'node:fs';
import {findBuiltIn} from '../../src/localize/built-in-all.js';
import {importBuiltIn} from '../../src/localize/built-in-lazy.js';
import {entryText} from '../../src/localize/catalogs.js';
import {fallbacksOf} from '../../src/primitives/language-tag.js';
import {sourceOf, unitElementsOf, unitKeyOf} from '../../src/resources/xliff.js';
import {readXml} from '../../src/resources/xml.js';
import {config, readTranslations, sourceMessages, textOf} from './localizer.js';
import {translationProblems} from './translation-problems.js';

const sources = new Map(sourceMessages().map((message) => [message.name, textOf(message)]));
const translations = readTranslations();
const problems = [...sources].flatMap(([id, source]) =>
  translationProblems(source, source, 'en').map((problem) => `en: ${id} ${problem}`),
);

/** The English texts that a locale's file was translated from. */
function translatedSources(locale: string) {
  const file = config.resolve(`xliff/${locale}.xlf`);
  return new Map(
    unitElementsOf(readXml(readFileSync(file, 'utf8'), file)).map((unit) => [
      unitKeyOf(unit),
      sourceOf(unit)
        .map((piece) => (typeof piece === 'string' ? piece : `{${piece.id}}`))
        .join(''),
    ]),
  );
}

for (const locale of config.targetLocales) {
  const texts = new Map(translations.get(locale)?.map((message) => [message.name, textOf(message)]));
  const translatedFrom = translatedSources(locale);
  const built = findBuiltIn(locale);
  if (!built || built !== (await importBuiltIn(fallbacksOf(locale))))
    problems.push(`${locale}: is not in both built-in-all.ts and built-in-lazy.ts`);
  for (const [id, source] of sources) {
    const text = texts.get(id);
    const found = translationProblems(source, text, locale);
    if (text && translatedFrom.get(id) !== source) found.push('was translated from another English text');
    if (text && entryText(built?.[id]) !== text) found.push('is not built');
    problems.push(...found.map((problem) => `${locale}: ${id} ${problem} (${source})`));
  }
  for (const id of texts.keys()) if (!sources.has(id)) problems.push(`${locale}: ${id} is no longer used`);
}

if (problems.length) {
  console.error(
    `${problems.join('\n')}\n\nTranslate with "npm run messages:add", or rebuild with "npm run messages".`,
  );
  process.exit(1);
}
console.log(`${sources.size} messages are complete in ${config.targetLocales.length} languages.`);
