import {layers} from '../localize/catalogs.js';
import {defaultLanguage} from '../localize/host-app.js';
import {cached} from '../primitives/cached.js';
import {getOrInsert} from '../primitives/get-or-insert.js';
import {fallbacksOf} from '../primitives/language-tag.js';
import type {Parsed} from '../primitives/parsed.js';
import {registrationRevision} from '../primitives/registrations.js';
import type {EnumType} from './enum-type.js';
import {valueAsText, type EnumMember} from './member.js';

/** Longer text is no list of flags, and trying every way to cut it would be slow. */
const MAX_PIECES = 600;

const tidy = (text: string) => text.normalize().replace(/\s+/g, ' ').trim();

// Going through upper case equates ß with ss and ı with i; the dot is what İ leaves behind.
const fold = (text: string) => tidy(text).toUpperCase().toLowerCase().replaceAll('\u0307', '');

/** Matches what stands between the items of a list in any of the languages. */
function separators(languages: string[]): RegExp {
  // Spanish and Hebrew choose their "and" by the letter that follows.
  const words = languages.flatMap((language) =>
    [
      ['a', 'a', 'a'],
      ['a', 'i'],
      ['א', 'א'],
    ].flatMap((sample) =>
      listFormat(language)
        .formatToParts(sample)
        .flatMap(({type, value}) => (type === 'literal' ? value.replace(/[^\p{L}\p{M}]/gu, '[$&]') : [])),
    ),
  );
  return RegExp(`(${words.sort((a, b) => b.length - a.length).join('|')}|[,|])`, 'i');
}

export const listFormat = /* @__PURE__ */ cached((language) => new Intl.ListFormat(fallbacksOf(language)));

/**
 * Makes an enum's `parse`. `aliases` also holds the members that repeat a value under another name.
 * `volatile` says that texts come from functions, which can change their results without notice.
 */
export function memberParser(type: () => EnumType, aliases: readonly EnumMember[], volatile: boolean) {
  const indexes = new Map<string, Map<string, Set<EnumMember>>>();
  let revision: number;

  const namesOf = (member: EnumMember, languages: string[]) => [
    valueAsText(member.value),
    member.name,
    member.code ?? member.name,
    ...languages.map((language) => type().label(member.value, language)),
  ];

  const otherTextsOf = (member: EnumMember, languages: string[]) => [
    member.label,
    ...languages.map((language) => type().description(member.value, language)),
  ];

  function indexFor(languages: string[]) {
    return getOrInsert(indexes, languages.join(), () => {
      const index = new Map<string, Set<EnumMember>>();
      for (const member of aliases) {
        for (const text of [...namesOf(member, languages), ...otherTextsOf(member, languages)])
          getOrInsert(index, fold(text), () => new Set()).add(member);
      }
      return index;
    });
  }

  /** The values that text can mean. The exact spelling beats another case, and a name beats a description. */
  function find(text: string, languages: string[]): unknown[] {
    const candidates = [...(indexFor(languages).get(fold(text)) ?? [])];
    for (const textsOf of [namesOf, otherTextsOf]) {
      for (const clean of [tidy, fold]) {
        const found = candidates.filter((member) =>
          textsOf(member, languages).map(clean).includes(clean(text)),
        );
        if (found.length) return [...new Set(found.map(({value}) => type().member(value)?.value))];
      }
    }
    return [];
  }

  /** A label can hold a comma or an "and" itself, so every way to cut the list is tried. */
  function findCombinations(text: string, languages: string[]): unknown[] {
    const {combine, isDefined, label} = type();
    const none = combine([]);
    if (none !== undefined && languages.some((language) => fold(label(none, language)) === fold(text))) {
      return [none];
    }
    const pieces = tidy(text).split(separators(languages));
    if (pieces.length > MAX_PIECES) return [];
    // `readings[end]` holds what the pieces before `end` can mean; two are enough to know it is ambiguous.
    const readings: unknown[][] = [[]];
    for (let end = 2; end <= pieces.length + 1; end += 2) {
      const sums = new Set();
      for (let start = 0; start < end; start += 2) {
        const before = readings[start] ?? [];
        if (start && !before.length) continue;
        const item = pieces.slice(start, end - 1).join('');
        const number = /^ ?-?\d+ ?$/.test(item) && BigInt(item);
        const found = find(item, languages);
        for (const flag of !found.length && number !== false && isDefined(number) ? [number] : found) {
          if (start) for (const sum of before) sums.add(combine([sum, flag]));
          else sums.add(combine([flag]));
        }
      }
      readings[end] = [...sums].slice(0, 2);
    }
    return readings.at(-1) ?? [];
  }

  function read(text: string, language?: string): unknown[] {
    const everyLanguage = [
      ...new Set(['en', defaultLanguage(), ...layers.flatMap((layer) => [...layer.keys()])]),
    ];
    for (const languages of language ? [[language], everyLanguage] : [everyLanguage]) {
      let found = find(text, languages);
      if (!found.length && type().flags) found = findCombinations(text, languages);
      if (found.length) return found;
    }
    return [];
  }

  return (text: string, language?: string): Parsed<unknown> => {
    if (revision !== registrationRevision()) indexes.clear();
    revision = registrationRevision();
    let found = read(text, language);
    if (!found.length && volatile) {
      indexes.clear();
      found = read(text, language);
    }
    if (!found.length && type().open && text.trim()) found = [text.trim()];
    return found.length === 1
      ? {ok: true, value: found[0]}
      : {ok: false, reason: found.length ? 'ambiguous' : 'invalid'};
  };
}
