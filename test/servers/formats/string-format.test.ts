// Compares x-format with .NET's string.Format. FORMAT_SEED and FORMAT_PAIRS (for each type) try other pairs.
import assert from 'node:assert/strict';
import {join} from 'node:path';
import {before, describe, it, mock} from 'node:test';
import {ROOT} from '../../../scripts/files.js';
import {toDecimal} from '../../../src/primitives/decimal.js';
import {readTimeSpan} from '../../../src/converters/formats/time-span.js';
import {converterOf} from '../../src/converters/converting.js';
import {DOTNET_CASES, SCHEMAS, storedValue} from '../../src/converters/dotnet-format-cases.js';
import {buildProject} from '../dotnet.js';
import {NEEDS_DOTNET, run} from '../toolchains.js';
import {asRelative, OWN_TEXTS, type Question, REFUSALS, REWRITES} from './differences.js';
import {intlData} from './intl-data.js';
import {CURRENCIES, generatePairs, isMoney, isNumber, type Pair, TYPES} from './pairs.js';

const PROJECT = 'test/servers/formats/Formatter';

/** What .NET writes; `null` where it throws. */
type DotnetText = string | null;

function askDotnet(assembly: string, questions: Question[]): DotnetText[] {
  const locales = Object.entries(CURRENCIES).map(
    ([locale, currency]) => [locale, intlData(locale, currency)] as const,
  );
  const input = JSON.stringify({pairs: questions, locales: Object.fromEntries(locales)});
  return JSON.parse(run('dotnet', [assembly], {input, env: {TZ: 'UTC'}})) as DotnetText[];
}

function converterFor(pair: Pair, keywords: object) {
  if (process.env.TZ !== pair.zone) process.env.TZ = pair.zone;
  const schema = {...SCHEMAS[pair.type], ...(isMoney(pair) && {'x-currency': CURRENCIES[pair.culture]})};
  return converterOf({...schema, ...keywords}, {locale: pair.culture, loaded: storedValue(pair)});
}

const rewritten = (pair: Pair) =>
  Object.values(REWRITES).reduce<Question>(
    (question, rewrite) => ({...question, ...rewrite(question)}),
    pair,
  );

const withPlainSpaces = (text: DotnetText) => text?.replace(/[\u00a0\u202f]/g, ' ');

const ruleFor = (rules: Record<string, (pair: Pair) => boolean>, pair: Pair) =>
  Object.keys(rules).find((name) => rules[name]!(pair));

interface DotnetTexts {
  /** For the pair as it is. */
  plain: DotnetText;
  /** For the question that the manual says `x-format` stands for. */
  listed: DotnetText;
  /** For that question, with Node's locale data. */
  aligned: DotnetText;
}

/** Why `text` is right; `undefined` when it is not. `usual` is the field's text with no format. */
function verdict(pair: Pair, text: string, usual: string, {plain, listed, aligned}: DotnetTexts) {
  if (text === plain) return 'equal';
  const ownText = ruleFor(OWN_TEXTS, pair);
  if (ownText) return ownText;
  const refusal = listed === null ? 'both refuse' : ruleFor(REFUSALS, pair);
  if (refusal) return text === usual ? refusal : undefined;
  if (text === listed) return 'equal after a listed rewrite';
  if (withPlainSpaces(text) === withPlainSpaces(listed)) return 'no-break spaces';
  return withPlainSpaces(text) === withPlainSpaces(aligned) ? 'locale data' : undefined;
}

describe("x-format beside .NET's string.Format", NEEDS_DOTNET, () => {
  const pairs = generatePairs(Number(process.env.FORMAT_SEED ?? 1), Number(process.env.FORMAT_PAIRS ?? 600));
  let assembly: string;
  const dotnetTexts = new Map<Pair, DotnetTexts>();

  before(() => {
    // Each refused format warns.
    mock.method(console, 'warn', () => {});
    assembly = buildProject(PROJECT);
    const plain = askDotnet(assembly, pairs);
    const questions = pairs.map(rewritten);
    const asked = askDotnet(assembly, questions).map((text, index) =>
      text === null ? asRelative(questions[index]!) : questions[index]!,
    );
    const listed = askDotnet(assembly, asked);
    const aligned = askDotnet(
      assembly,
      asked.map((question) => ({...question, usesIntlData: true})),
    );
    for (const [index, pair] of pairs.entries())
      dotnetTexts.set(pair, {plain: plain[index]!, listed: listed[index]!, aligned: aligned[index]!});
  });

  it("passes `dotnet format` in the test's own program", () =>
    assert.equal(run('dotnet', ['format', join(ROOT, PROJECT), '--verify-no-changes', '--no-restore']), ''));

  it('agrees with the texts that the quick tests expect', () => {
    const questions = DOTNET_CASES.map(({type, value, specifier, culture}): Question => {
      const format = specifier.includes('{') ? specifier : `{0:${specifier}}`;
      return {type, value, format, specifiers: [], culture, zone: 'UTC', usesIntlData: true};
    });
    assert.deepEqual(
      askDotnet(assembly, questions).map(withPlainSpaces),
      DOTNET_CASES.map(({text}) => text),
    );
  });

  for (const type of TYPES) {
    // Changing the time zone is slow.
    const ofType = pairs.filter((pair) => pair.type === type).sort((a, b) => a.zone.localeCompare(b.zone));

    it(`writes a ${type} as .NET does, or as the manual lists`, async (test) => {
      const counts: Record<string, number> = {};
      const differences: string[] = [];
      for (const pair of ofType) {
        const text = (await converterFor(pair, {'x-format': pair.format})).display(storedValue(pair));
        const usual = (await converterFor(pair, {})).display(storedValue(pair));
        const reason = verdict(pair, text, usual, dotnetTexts.get(pair)!);
        if (reason) counts[reason] = (counts[reason] ?? 0) + 1;
        else
          differences.push(
            `${pair.value} under ${pair.format} in ${pair.culture}: ${text}, not ${dotnetTexts.get(pair)!.aligned}`,
          );
      }
      test.diagnostic(JSON.stringify(counts));
      assert.deepEqual(differences, []);
    });

    it(`reads the text to edit a ${type} from as the same value`, async () => {
      for (const pair of ofType) {
        const {edit, format, parse, read} = await converterFor(pair, {
          'x-format': pair.format,
          'x-format-in-edit': true,
        });
        const text = (edit ?? format)(storedValue(pair));
        // An amount with more decimals than its currency has is refused, with or without a format.
        if (isMoney(pair) && !parse(text).ok) {
          const usual = await converterFor(pair, {});
          assert.equal(read(text), usual.read(usual.format(storedValue(pair))));
          continue;
        }
        const exact = isNumber(pair) ? toDecimal : type === 'TimeSpan' ? readTimeSpan : String;
        assert.deepEqual(
          exact(read(text)),
          exact(pair.value),
          `${text} under ${pair.format} in ${pair.culture}`,
        );
      }
    });
  }
});
