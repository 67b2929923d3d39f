import {BUILT_IN_PREFIX} from '../localize/translator.js';
import {fallbacksOf} from '../primitives/language-tag.js';
import {catalogFilesAt, readCatalogs} from './catalog-files.js';
import {
  counted,
  localeArgument,
  localeArguments,
  readArguments,
  UsageError,
  type Command,
} from './command.js';
import {schemaErrorsIn} from './schema-errors.js';
import {allFields} from './schema-fields.js';
import {openSchemaFile, SCHEMA_HELP, SCHEMA_OPTIONS} from './schema-file.js';
import {textsOf} from './schema-texts.js';
import {isTranslated, unitsOf} from './units.js';

const baseLanguage = (locale: string) => fallbacksOf(locale).at(-1);

export const checkCommand: Command = {
  summary: 'List missing and unused translations, and schema problems',
  help: `Usage: editorfor check <schema.json> [translation files or folders...] [options]

Lists the schema's problems and, for each locale, the texts that have no translation and the keys
that no text uses. Exits with 1 when it finds any.

  -l, --locale <tags>     Check these languages, such as de,fr, whether or not they have files.
  --source-locale <tag>   The schema's own language, which needs no translations. Default: en.
  --allow-unused          Ignore unused keys, for files that the rest of an app shares.
${SCHEMA_HELP}

Example: editorfor check openapi.json xliff --locale de,fr
`,
  run(args, output) {
    const {values, positionals} = readArguments(args, {
      ...SCHEMA_OPTIONS,
      locale: {type: 'string', short: 'l', multiple: true},
      'source-locale': {type: 'string', default: 'en'},
      'allow-unused': {type: 'boolean'},
    });
    const [schemaPath, ...paths] = positionals;
    if (!schemaPath) throw new UsageError('Name a schema file.');
    const sourceLocale = localeArgument(values['source-locale']);
    const schema = openSchemaFile(schemaPath, values);
    const files = catalogFilesAt(paths).filter((file) => !schema.isInput(file));
    const catalogs = readCatalogs(files, sourceLocale, output.warn);
    const locales = values.locale ? localeArguments(values.locale) : [...catalogs.keys()].sort();

    const texts = textsOf(allFields(schema.roots));
    const {units, clashes} = unitsOf(texts);
    const usedKeys = new Set(texts.flatMap(({keys}) => keys));
    const report = schemaErrorsIn(schema);
    // Only a translation can land on the wrong text.
    if (locales.length) report.push(...clashes.map((clash) => `${schemaPath}: ${clash}`));

    for (const locale of locales) {
      const has = (key: string) => fallbacksOf(locale).some((tag) => catalogs.get(tag)?.get(key)?.text);
      for (const unit of baseLanguage(locale) === baseLanguage(sourceLocale) ? [] : units) {
        if (isTranslated(unit, has)) continue;
        report.push(`${locale}: missing ${JSON.stringify(unit.key)} (${JSON.stringify(unit.source)})`);
      }
      for (const entry of values['allow-unused'] ? [] : (catalogs.get(locale)?.values() ?? [])) {
        if (usedKeys.has(entry.key) || entry.key.startsWith(BUILT_IN_PREFIX)) continue;
        report.push(`${locale}: unused ${JSON.stringify(entry.key)} (${entry.place()})`);
      }
    }
    const summary = `${counted(report.length, 'problem')} in ${counted(units.length, 'text')} and ${counted(locales.length, 'locale')}.`;
    output.print(`${[...report, summary].join('\n')}\n`);
    return report.length ? 1 : 0;
  },
};
