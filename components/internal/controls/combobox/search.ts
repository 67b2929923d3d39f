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

/** Makes a search of the choices' labels and codes that ignores case, accents and the order of words. */
export function searchOf(type: EnumType, choices: readonly ChoiceItem[]): (query: string) => ChoiceItem[] {
  let entries: {choice: ChoiceItem; label: string; text: string}[] | undefined;
  return (query) => {
    const wanted = normalized(query);
    if (!wanted) return [...choices];
    entries ??= choices.map((choice) => {
      const label = normalized(choice.label);
      return {choice, label, text: `${label} ${normalized(type.member(choice.value)?.code ?? '')}`};
    });
    const words = wanted.split(/\s+/);
    // The whole label is the best match, and its start the next best.
    const rank = ({label}: {label: string}) => (label === wanted ? 2 : label.startsWith(wanted) ? 1 : 0);
    return entries
      .filter(({text}) => words.every((word) => text.includes(word)))
      .sort((a, b) => rank(b) - rank(a))
      .map(({choice}) => choice);
  };
}
