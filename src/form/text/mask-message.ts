import {MASK, secretsOf} from '../../schema/secrets.js';
import type {FormStore} from '../state/store.js';

const QUOTES = ['""', "''", '``', '“”', '‘’', '„“', '«»'];
/** Without quotes, a shorter text is as likely to be a limit that the message names. */
const MIN_UNQUOTED_LENGTH = 4;

/** A form with many errors asks many times about one value. */
const known = new WeakMap<FormStore, {value: unknown; texts: string[]}>();

const textsIn = (value: unknown): string[] => {
  if (typeof value === 'object') return Object.values(value ?? {}).flatMap(textsIn);
  return value === '' || value === undefined || typeof value === 'boolean' ? [] : [`${value as string}`];
};

/** Each secret of a model, as it is and as JSON escapes it. The longest comes first, as it may hold another. */
function secretTexts(store: FormStore): string[] {
  const {value} = store.root;
  const last = known.get(store);
  if (last && last.value === value) return last.texts;
  const secrets: unknown[] = [];
  secretsOf(store.field).replace(value, (secret) => secrets.push(secret));
  const spellings = textsIn(secrets).flatMap((text) => [text, JSON.stringify(text).slice(1, -1)]);
  const texts = [...new Set(spellings)].sort((a, b) => b.length - a.length);
  known.set(store, {value, texts});
  return texts;
}

/**
 * A message without the secrets that it repeats, as validation libraries and servers do: `received "hunter2"`. A
 * secret that is a plain word is masked only in quotes, since a gap in a sentence would give it away.
 */
export function maskMessage(message: string, store: FormStore): string {
  for (const text of secretTexts(store)) {
    if (!message.includes(text)) continue;
    for (const [open = '', close = ''] of QUOTES)
      message = message.replaceAll(open + text + close, open + MASK + close);
    if (text.length >= MIN_UNQUOTED_LENGTH && /[^\p{L}\s]/u.test(text))
      message = message.replaceAll(text, MASK);
  }
  return message;
}
