import {getOrInsert} from '../primitives/get-or-insert.js';
import type {SchemaText} from './schema-texts.js';

/** One text to translate, under the key that `extract` writes. */
export interface Unit {
  key: string;
  source: string;
  note: string;
  /** The keys of each place where it is shown. */
  uses: string[][];
}

/** What a writer is to put into a file. */
export interface Additions {
  all: readonly Unit[];
  /** The units that a file with these keys lacks. */
  added(present: ReadonlySet<string>): Unit[];
  /** Whether the file is a translation, and not the list of source texts. */
  withTargets: boolean;
}

/** Whether every place that shows the text finds a translation among these keys. */
export const isTranslated = ({uses}: Unit, has: (key: string) => boolean): boolean =>
  uses.every((keys) => keys.some(has));

function addTo(sources: Map<string, Set<string | undefined>>, key: string, source: string | undefined) {
  getOrInsert(sources, key, () => new Set()).add(source);
}

/**
 * Gives each text the key that is most its own. A key that would also reach a different text, such as
 * `name` in two unnamed objects, gives way to the source text. `clashes` are the texts that no key can serve.
 */
export function unitsOf(texts: readonly SchemaText[]): {units: Unit[]; clashes: string[]} {
  const claimed = new Map<string, Set<string | undefined>>();
  const reached = new Map<string, Set<string | undefined>>();
  for (const {source, keys, ownKeys} of texts) {
    const [ownKey] = ownKeys;
    if (source && ownKey) addTo(claimed, ownKey, source);
    else for (const key of keys) addTo(reached, key, source);
  }

  const keyFor = ({keys, ownKeys}: SchemaText, source: string) => {
    const serves = (sources?: Set<unknown>) => sources?.size === 1 && sources.has(source);
    // An inherited property is translated once, under its base type, unless a type in between rewords it.
    const unbroken = ownKeys.findIndex((key) => claimed.has(key) && !serves(claimed.get(key)));
    const inherited = ownKeys
      .slice(0, unbroken < 0 ? undefined : unbroken)
      .findLast((key) => claimed.has(key));
    const [bare = source] = keys;
    return (
      inherited ?? (!ownKeys.length && /^\p{L}/u.test(bare) && serves(reached.get(bare)) ? bare : source)
    );
  };

  const units = new Map<string, Unit>();
  for (const text of texts) {
    const {source, note, keys} = text;
    // Numbers and signs read the same in every language.
    if (!source || !/\p{L}/u.test(source)) continue;
    const key = keyFor(text, source);
    const unit = units.get(key) ?? {key, source, note, uses: []};
    units.set(key, unit);
    unit.uses.push(keys);
  }

  const clashes = texts.flatMap(({source, keys, note}) => {
    const found = units.get(keys.find((key) => units.has(key)) ?? '');
    return source && found && found.source.toLowerCase() !== source.toLowerCase()
      ? `${note} ("${source}") would get the translation of "${found.source}". Give it an x-i18n key.`
      : [];
  });
  return {units: [...units.values()], clashes};
}
