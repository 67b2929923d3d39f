import {join} from 'node:path';
import {fallbacksOf} from '../primitives/language-tag.js';
import type {CatalogEntry} from '../resources/entries.js';
import {catalogFilesAt, readCatalogs} from './catalog-files.js';
import {choiceArgument, counted, localeArgument, readArguments, UsageError, type Command} from './command.js';
import {isSameFile, writeAtomically} from './files.js';
import {litModule} from './lit-module.js';

const messagesOf = (entries: readonly CatalogEntry[]) =>
  Object.fromEntries(entries.map(({key, text}) => [key, text]));
const toJson = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;

const WRITERS = {
  js: litModule,
  mjs: litModule,
  ts: litModule,
  json: (entries: readonly CatalogEntry[]) => toJson(messagesOf(entries)),
};

export const convertCommand: Command = {
  summary: 'Turn .resx, XLIFF and JSON files into catalogs for the page',
  help: `Usage: editorfor convert <files or folders...> [--out <folder or file>] [options]

Merges translation files into one catalog for each locale. A module exports "templates", for
@lit/localize's loadLocale and for registerMessages; JSON is for registerMessages and URL patterns.
A neutral file such as Enums.resx brings its family (Enums.de.resx, ...) with it.

  -o, --out <path>        A folder, which gets <locale>.js; or a file name, with {locale} in it for
                          several locales. Without it, all catalogs are printed as JSON.
  --format <format>       js, mjs, ts or json. Default: from the file name, else js.
  --source-locale <tag>   The language of files that name none. Default: en.

Example: editorfor convert Resources/Enums.resx xliff --out public/locales
`,
  run(args, output) {
    const {values, positionals} = readArguments(args, {
      out: {type: 'string', short: 'o'},
      format: {type: 'string'},
      'source-locale': {type: 'string', default: 'en'},
    });
    if (!positionals.length) throw new UsageError('Name at least one file or folder.');
    const {out} = values;
    const extension = out && /\.(m?js|ts|json)$/.exec(out)?.[1];
    const format = choiceArgument(
      values.format ?? (extension || 'js'),
      Object.keys(WRITERS) as (keyof typeof WRITERS)[],
    );
    const inputs = catalogFilesAt(positionals);
    const catalogs = readCatalogs(inputs, localeArgument(values['source-locale']), output.warn);

    const merged = [...catalogs.keys()].sort().map((locale) => {
      // `loadLocale` loads one module, so that of `de-CH` must hold the texts of `de` too.
      const entries = fallbacksOf(locale)
        .toReversed()
        .flatMap((tag) => [...(catalogs.get(tag)?.values() ?? [])]);
      const byKey = new Map(entries.filter(({text}) => text).map((entry) => [entry.key, entry]));
      return {locale, entries: [...byKey.values()]};
    });
    if (!out) {
      output.print(
        toJson(Object.fromEntries(merged.map(({locale, entries}) => [locale, messagesOf(entries)]))),
      );
      return 0;
    }

    const pattern = extension || out.includes('{locale}') ? out : join(out, `{locale}.${format}`);
    if (merged.length > 1 && !pattern.includes('{locale}')) {
      throw new UsageError(
        `The files hold ${[...catalogs.keys()].join(', ')}: put {locale} in --out, or name a folder.`,
      );
    }
    const files = merged.map((catalog) => ({
      ...catalog,
      path: pattern.replaceAll('{locale}', catalog.locale),
    }));
    const overwritten = files.find(({path}) => inputs.some((input) => isSameFile(path, input)));
    if (overwritten) throw new UsageError(`--out would write over the input ${overwritten.path}.`);
    for (const {path, entries} of files) {
      writeAtomically(path, WRITERS[format](entries));
      output.print(`${path}: ${counted(entries.length, 'text')}\n`);
    }
    return 0;
  },
};
