import type {EnumType} from '../../../../src/enums/enum-type.js';
import type {ChoiceItem} from '../choice/choices.js';

// Accents, and Hebrew and Arabic vowel points. Other scripts' marks make different letters.
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]/g;

/** Letters that Unicode does not take apart. */
const PLAIN_LETTERS: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
  '’': "'",
};

const normalized = (text: string) =>
  text
    .normalize('NFKD')
    .toUpperCase()
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(/[øłđðħæœς’]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .trim();

const asTyped = (text: string) => text.normalize().trim();
const inLowerCase = (text: string) => asTyped(text).toLowerCase();

/** The ways to compare two texts, the strictest first. */
const SPELLINGS = [asTyped, inLowerCase, normalized];

/** The choices whose whole label is this text, in the strictest spelling that finds any: `Peña` before `Pena`. */
export function labelled(choices: readonly ChoiceItem[], text: string): ChoiceItem[] {
  for (const spell of SPELLINGS) {
    const wanted = spell(text);
    const found = choices.filter(({label}) => spell(label) === wanted);
    if (found.length > 0) return found;
  }
  return [];
}

interface Entry {
  choice: ChoiceItem;
  /** The label in each of the spellings. */
  labels: string[];
  code: string;
  /** All that is searched. */
  text: string;
}

/** The best way that an entry matches a query, which is given in each of the spellings. Lower is better. */
function rankOf({labels, code}: Entry, query: readonly string[]): number {
  return [
    ...query.map((text, index) => labels[index] === text),
    code === query.at(-1),
    // The case of a start says nothing of what is meant.
    ...query.map((text, index) => index > 0 && labels[index]?.startsWith(text)),
    true,
  ].indexOf(true);
}

/** Makes a search of the choices' labels and codes that ignores case, accents and the order of words. */
export function searchOf(type: EnumType, choices: readonly ChoiceItem[]): (query: string) => ChoiceItem[] {
  let entries: Entry[] | undefined;
  return (query) => {
    const wanted = normalized(query);
    if (!wanted) return [...choices];
    entries ??= choices.map((choice) => {
      const labels = SPELLINGS.map((spell) => spell(choice.label));
      const code = normalized(type.member(choice.value)?.code ?? '');
      return {choice, labels, code, text: `${labels.at(-1)} ${code}`};
    });
    const words = wanted.split(/\s+/);
    const spelled = SPELLINGS.map((spell) => spell(query));
    return entries
      .filter(({text}) => words.every((word) => text.includes(word)))
      .map((entry) => ({choice: entry.choice, rank: rankOf(entry, spelled)}))
      .sort((a, b) => a.rank - b.rank)
      .map(({choice}) => choice);
  };
}
