import {existsSync} from 'node:fs';
import {FileError} from '../resources/file-error.js';
import {localeOfFile} from '../resources/file-locale.js';
import {isXml, readEntries} from '../resources/parse-catalog.js';
import {
  choiceArgument,
  counted,
  localeArgument,
  localeArguments,
  readArguments,
  UsageError,
  type Command,
} from './command.js';
import {readTextFile, writeAtomically} from './files.js';
import {schemaErrorsIn} from './schema-errors.js';
import {allFields} from './schema-fields.js';
import {openSchemaFile, SCHEMA_HELP, SCHEMA_OPTIONS} from './schema-file.js';
import {textsOf} from './schema-texts.js';
import {isTranslated, unitsOf, type Unit} from './units.js';
import {updateJson} from './write-json.js';
import {emptyXliff, updateXliff} from './write-xliff.js';

const EMPTY_FILES = {
  xliff: (source: string, target?: string) => emptyXliff('1.2', source, target),
  xliff2: (source: string, target?: string) => emptyXliff('2.0', source, target),
  json: () => '{}\n',
};
type Format = keyof typeof EMPTY_FILES;

function formatOf(path: string | undefined, named: string | undefined): Format {
  if (named) return choiceArgument(named, Object.keys(EMPTY_FILES) as Format[]);
  if (!path || /\.(xlf|xliff)$/i.test(path)) return 'xliff';
  if (/\.jsonc?$/i.test(path)) return 'json';
  throw new UsageError(`Name the file .xlf or .json, or give --format: "${path}" shows no format.`);
}

/** The file's new text. A file that cannot be read is an error, so that no translation is written over. */
function withUnits(
  units: Unit[],
  path: string | undefined,
  format: Format,
  sourceLocale: string,
  asked?: string,
) {
  const fileName = path ?? 'output';
  const before = path && existsSync(path) ? readTextFile(path) : '';
  const text = before.trim() ? before : EMPTY_FILES[format](sourceLocale, asked ?? localeOfFile(fileName));
  const {locale, entries} = readEntries(text, fileName);
  const withTargets = (asked ?? locale ?? sourceLocale) !== sourceLocale;
  if (asked && locale && asked !== locale && (entries.length || locale !== sourceLocale)) {
    throw new FileError(fileName, undefined, `It is the file for ${locale}, not for ${asked}.`);
  }
  const translated = new Set(entries.filter((entry) => entry.text).map((entry) => entry.key));
  let count = 0;
  const added = (present: ReadonlySet<string>) => {
    const lacking = units.filter(
      (unit) => !present.has(unit.key) && !isTranslated(unit, (key) => translated.has(key)),
    );
    count = lacking.length;
    return lacking;
  };
  const updated = (isXml(text) ? updateXliff : updateJson)(text, fileName, {all: units, added, withTargets});
  return {text: updated, count};
}

export const extractCommand: Command = {
  summary: "Write a schema's translatable texts to XLIFF or JSON",
  help: `Usage: editorfor extract <schema.json> [--out <file>] [options]

Writes every label, description, placeholder, group name, enum text and custom message of a
JSON Schema or OpenAPI document. A file that exists keeps its translations and gains the new texts.

  -o, --out <file>        A .xlf or .json file; {locale} in it stands for each locale.
                          Without it, the texts are printed.
  -l, --locale <tags>     The languages to translate into, such as de,fr. Default: from the file's name.
  --source-locale <tag>   The schema's own language. Default: en.
  --format <format>       For a new file: xliff (1.2), xliff2 or json. Default: from its name.
${SCHEMA_HELP}

Example: editorfor extract openapi.json --locale de,fr --out "xliff/{locale}.xlf"
`,
  run(args, output) {
    const {values, positionals} = readArguments(args, {
      ...SCHEMA_OPTIONS,
      out: {type: 'string', short: 'o'},
      locale: {type: 'string', short: 'l', multiple: true},
      'source-locale': {type: 'string', default: 'en'},
      format: {type: 'string'},
    });
    const [schemaPath, extra] = positionals;
    if (!schemaPath || extra) throw new UsageError('Name one schema file.');
    const locales = localeArguments(values.locale);
    const isPattern = !!values.out?.includes('{locale}');
    if (isPattern && !locales.length) throw new UsageError('Give --locale for the {locale} in --out.');
    if (!isPattern && locales.length > 1) throw new UsageError('Several locales need {locale} in --out.');
    const format = formatOf(values.out, values.format);
    const sourceLocale = localeArgument(values['source-locale']);

    const schema = openSchemaFile(schemaPath, values);
    const {units, clashes} = unitsOf(textsOf(allFields(schema.roots)));
    for (const error of schemaErrorsIn(schema)) output.warn(error);
    for (const clash of clashes) output.warn(`${schemaPath}: ${clash}`);

    // All files are read before any is written, so that one bad file changes nothing.
    const files = (locales.length ? locales : [undefined]).map((locale) => {
      const path = values.out?.replaceAll('{locale}', locale ?? '');
      if (path && schema.isInput(path)) throw new UsageError(`--out would write over the input ${path}.`);
      return {path, ...withUnits(units, path, format, sourceLocale, locale)};
    });
    for (const {path, text, count} of files) {
      if (path) writeAtomically(path, text);
      output.print(path ? `${path}: ${counted(units.length, 'text')}, ${count} new\n` : text);
    }
    return 0;
  },
};
