import {writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {readConfigFileAndWriteSchema} from '@lit/localize-tools/lib/config.js';
import {makeFormatter} from '@lit/localize-tools/lib/formatters/index.js';
import type {Message, Placeholder} from '@lit/localize-tools/lib/messages.js';
import {RuntimeLitLocalizer} from '@lit/localize-tools/lib/modes/runtime.js';
import {stringifyDiagnostics} from '@lit/localize-tools/lib/typescript.js';
import {localeTables} from './locale-tables.js';

export const config = readConfigFileAndWriteSchema(
  fileURLToPath(new URL('../../lit-localize.json', import.meta.url)),
);

export const formatter = makeFormatter(config);

type RuntimeConfig = ConstructorParameters<typeof RuntimeLitLocalizer>[0];
export const localizer = new RuntimeLitLocalizer(config as RuntimeConfig);

/** Writes src/localize/locales/ from xliff/, and the modules that list those files. */
export async function buildLocales() {
  await localizer.build();
  for (const [name, text] of Object.entries(localeTables(config.targetLocales)))
    writeFileSync(config.resolve(`src/localize/${name}`), text);
}

/** The `msg` calls in the source. Ends the process when one cannot be extracted. */
export function sourceMessages() {
  const {messages, errors} = localizer.extractSourceMessages();
  if (errors.length) {
    console.error(stringifyDiagnostics(errors));
    process.exit(1);
  }
  return messages;
}

export const readTranslations = () =>
  new Map<string, Message[]>(formatter.readTranslations().map(({locale, messages}) => [locale, messages]));

export const placeholdersOf = ({contents}: Message) =>
  contents.filter((part): part is Placeholder => typeof part !== 'string');

/** A message with its values as `{0}`, `{1}`: the form that the translator works on. */
export const textOf = ({contents}: Message) =>
  contents.map((part) => (typeof part === 'string' ? part : `{${part.index}}`)).join('');
