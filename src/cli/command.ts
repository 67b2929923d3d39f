import {parseArgs, type ParseArgsConfig} from 'node:util';
import {cultureTag} from '../resources/file-locale.js';

export interface Output {
  print(text: string): void;
  warn(line: string): void;
}

export interface Command {
  summary: string;
  help: string;
  /** Returns the exit code. */
  run(args: string[], output: Output): number;
}

/** A command line that cannot be followed. */
export class UsageError extends Error {}

export function readArguments<const Options extends ParseArgsConfig['options']>(
  args: string[],
  options: Options,
) {
  try {
    return parseArgs({args, options, allowPositionals: true});
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional[^]*/, '.'));
  }
}

export function localeArgument(name: string): string {
  const tag = cultureTag(name);
  if (!tag) throw new UsageError(`"${name}" is not a language tag such as de or pt-BR.`);
  return tag;
}

/** The locales of an option that is repeated or separated by commas. */
export const localeArguments = (names: readonly string[] = []): string[] => [
  ...new Set(names.flatMap((list) => list.split(',')).map(localeArgument)),
];

export function choiceArgument<Choice extends string>(name: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((known) => known === name);
  if (!choice) throw new UsageError(`The format "${name}" is not one of ${choices.join(', ')}.`);
  return choice;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
