import {postedAsTyped, type PostedKind} from '../../src/binding/unreadable-text.js';
import {textKindOf} from '../../src/converters/base-converter.js';
import {withMember} from '../../src/form/edits/with-member.js';
import type {FormStore} from '../../src/form/state/store.js';
import {isDateKind} from '../../src/primitives/iso-date.js';
import {own} from '../../src/primitives/json.js';
import type {Path} from '../../src/primitives/path.js';
import type {Field} from '../../src/schema/field.js';

function postedKindOf(field: Field): PostedKind {
  const kind = textKindOf(field);
  if (kind === 'string' || kind === 'integer') return kind;
  return isDateKind(kind) ? 'date' : 'number';
}

const withText = (value: unknown, [key, ...rest]: Path, text: string): unknown =>
  key === undefined ? text : withMember({value}, key, withText(own(value, key), rest, text)).value;

/**
 * The value, with the text that cannot be read in its places. Such a field counts as empty, and a server would store
 * that when the form is sent without being validated.
 */
export function postedValue({root, drafts}: FormStore): unknown {
  return drafts.reduce<unknown>((value, {stored: {draft}, path, field}) => {
    if (!draft || draft.parsed.ok) return value;
    return withText(value, path, postedAsTyped(draft.text, postedKindOf(field)));
  }, root.value ?? undefined);
}
