import {memoized} from '../primitives/cached.js';
import {isoOf, MINUTE, readZone, type DateKind, type Moment} from '../primitives/iso-date.js';
import {compilePattern} from '../primitives/pattern.js';
import type {Field} from './field.js';

/** What a schema asks of the text of a date or time, beside its format. */
export interface TextRules {
  patterns: string[];
  minLength?: number;
  maxLength?: number;
}

export function textRulesOf({pattern, parts, waivedRules, minLength, maxLength}: Field): TextRules {
  const declared = waivedRules?.includes('pattern') ? [] : parts.map(({raw}) => raw.pattern);
  const patterns = [...new Set([pattern, ...declared])].filter((source) => typeof source === 'string');
  return {patterns, minLength, maxLength};
}

/** A broken pattern is reported as such, and rules out no spelling. */
export const fitsRules = (
  text: string,
  {patterns, minLength = 0, maxLength = Infinity}: TextRules,
): boolean =>
  text.length >= minLength &&
  text.length <= maxLength &&
  patterns.every((source) => compilePattern(source)?.test(text) ?? true);

/** The ways to write a moment in its own zone that lose nothing, the usual one first. */
export function spellingsOf({clock, fraction, zone, separator}: Moment, kind: DateKind): string[] {
  const iso = isoOf(clock, kind);
  if (kind === 'date') return [iso];
  const digits = fraction.slice(1).replace(/0+$/, '');
  const texts = [iso + fraction];
  if (!digits) texts.push(iso, iso.replace(/:00$/, ''));
  for (let length = Math.max(1, digits.length); length <= 9; length++)
    texts.push(`${iso}.${digits.padEnd(length, '0')}`);
  return [...new Set([separator, 'T', ' '])].flatMap((mark) =>
    texts.map((text) => text.replace('T', mark) + zone),
  );
}

function offsetSpellings(offset: number): string[] {
  const text = (offset < 0 ? '-' : '+') + isoOf(Math.abs(offset), 'time').slice(0, 5);
  return [text, text.replace(':', ''), text.replace(/:00$/, '')];
}

/** The spellings of a moment with a zone in other zones: UTC, its own offset, and any offset that a pattern names. */
export function spellingsInOtherZones(moment: Moment, kind: DateKind, {patterns}: TextRules): string[] {
  const named = patterns.flatMap((source) => source.match(/[-+]\d\d:?\d\d/g) ?? []);
  const zones = new Set(['Z', ...offsetSpellings(moment.offset), ...offsetSpellings(0), ...named]);
  return [...zones].flatMap((text) => {
    const zone = readZone(text);
    const clock = moment.clock - moment.offset + (zone?.offset ?? 0);
    return zone ? spellingsOf({...moment, ...zone, clock}, kind) : [];
  });
}

/** A pattern with any digit allowed wherever one is, so that one that narrows the hours or years still shows its shape. */
const withAnyDigits = (source: string) =>
  source.replace(/\\.|\{[\d,]*\}|\[(?:\\.|[^\]\\])*\]|\d/g, (token) =>
    /^(\d|\[[\d-]+\])$/.test(token) ? '\\d' : token,
  );

const SAMPLE = {clock: Date.UTC(2025, 11, 31, 14, 30), fraction: '', separator: 'T'};

/** The spellings of one moment, with no zone and with every kind of zone. */
const samplesOf = (kind: DateKind, rules: TextRules) => [
  ...spellingsOf({...SAMPLE, zone: '', offset: 0}, kind),
  ...spellingsInOtherZones({...SAMPLE, zone: '-05:00', offset: -300 * MINUTE}, kind, rules),
];

const admitsIso = /* @__PURE__ */ memoized((kind: DateKind, rules: TextRules) => {
  const shape = {...rules, patterns: rules.patterns.map(withAnyDigits)};
  return samplesOf(kind, rules).some((text) => fitsRules(text, rules) || fitsRules(text, shape));
});

/** Whether a field's pattern asks for something other than ISO text, such as `31/12/2025`, which no picker gives. */
export function hasOwnDateSpelling(field: Field, kind: DateKind): boolean {
  return !!field.pattern && !admitsIso(kind, textRulesOf(field));
}
