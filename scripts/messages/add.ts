// Puts translations into xliff/ and builds them. Its argument is a JSON file such as
// {"add": {"de": "Hinzufügen", "fr": "Ajouter"}}, where a text has its values as {0} and {1}.
import {readFileSync} from 'node:fs';
import {
  buildLocales,
  config,
  formatter,
  placeholdersOf,
  readTranslations,
  sourceMessages,
} from './localizer.js';

const [file] = process.argv.slice(2);
if (!file) throw new Error('Usage: npm run messages:add -- <translations.json>');
const additions = JSON.parse(readFileSync(file, 'utf8')) as Record<string, Record<string, string>>;
const sources = sourceMessages();
const translations = readTranslations();

for (const [id, texts] of Object.entries(additions)) {
  const source = sources.find(({name}) => name === id);
  if (!source) throw new Error(`No msg() call has the id "${id}".`);
  for (const [locale, text] of Object.entries(texts)) {
    if (!config.targetLocales.some((target) => target === locale))
      throw new Error(`${locale} is not in lit-localize.json.`);
    const contents = text
      .split(/\{(\d)\}/)
      .map((part, index) => (index % 2 ? placeholdersOf(source)[Number(part)] : part));
    if (!contents.every((part) => part !== undefined))
      throw new Error(`${locale} ${id} has a value that its source lacks.`);
    const others = translations.get(locale)?.filter(({name}) => name !== id) ?? [];
    translations.set(locale, [...others, {name: id, contents: contents.filter(Boolean)}]);
  }
}

await formatter.writeOutput(sources, translations as Parameters<typeof formatter.writeOutput>[1]);
await buildLocales();
