import {stringifyExactly} from '../../src/primitives/exact-json.js';
import {isPlainObject} from '../../src/primitives/object-kinds.js';
import type {Secrets} from '../../src/schema/secrets.js';

/** A value as JSON. Its members are kept too, so that the next edit has to write only what it has copied. */
export interface StateJson {
  value: unknown;
  /** `''` for a value that is left out. */
  json: string;
  members?: MemberJson[];
}

interface MemberJson extends StateJson {
  key: string | number;
  /** As it stands in its object or list. */
  entry: string;
}

function entryOf(key: string | number, json: string): string {
  if (typeof key === 'number') return json || 'null';
  return json && `${JSON.stringify(key)}:${json}`;
}

/** Writes a value with each secret as if it had not been entered. `last` is what was written at this place before. */
export function writeState(value: unknown, secrets: Secrets, last?: StateJson): StateJson {
  if (secrets.isSecret) return {value, json: ''};
  if (['string', 'number', 'boolean'].includes(typeof value)) return {value, json: JSON.stringify(value)};
  const isList = Array.isArray(value);
  if (!isList && !isPlainObject(value))
    return {value, json: stringifyExactly(secrets.replace(value, () => undefined))};

  const members: MemberJson[] = [];
  let entries = '';
  for (const key of isList ? value.keys() : Object.keys(value)) {
    const held = (value as Record<string, unknown>)[key];
    let member = last?.members?.[members.length];
    if (member?.key !== key || member.value !== held) {
      const written = writeState(held, secrets.member(key), member?.key === key ? member : undefined);
      member = {...written, key, entry: entryOf(key, written.json)};
    }
    members.push(member);
    if (member.entry) entries += entries ? `,${member.entry}` : member.entry;
  }
  return {value, members, json: isList ? `[${entries}]` : `{${entries}}`};
}
