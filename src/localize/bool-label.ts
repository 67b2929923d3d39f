import {textOf} from './labels.js';
import {translator} from './translator.js';

/** Words in place of "Yes", "No" and "Not set". */
export type BoolLabels = Partial<Record<'true' | 'false' | 'null', string>>;

export function boolLabel(value: unknown, language: string, labels?: BoolLabels): string {
  const msg = translator(language);
  const state = typeof value === 'boolean' ? value : null;
  const custom = labels?.[`${state}`];
  if (custom) return textOf(custom, language);
  if (state === null) return msg('Not set', {id: 'notSet'});
  return state ? msg('Yes', {id: 'yes'}) : msg('No', {id: 'no'});
}
