import {shapeOf} from '../../validation/shape/shape.js';
import type {Field} from '../../schema/field.js';
import {propertiesOf} from '../../schema/structure.js';
import {createChecker} from '../../validation/checker/checker.js';
import type {Issue} from '../../validation/issue.js';
import {isObject, own} from '../../primitives/json.js';
import {memberField, shapedField} from '../../validation/members.js';
import {foldName, splitServerName} from './names.js';

const MAX_SEGMENTS = 256;

const isIndex = (segment: string) => /^\d+$/.test(segment);

/** The member of a value that a server's word stands for. */
function keyIn(field: Field | undefined, value: unknown, segment: string): string | number | undefined {
  if (Array.isArray(value))
    return isIndex(segment) && Number(segment) < value.length ? Number(segment) : undefined;
  const names = [
    ...(field ? propertiesOf(field).map(({name}) => name) : []),
    ...(isObject(value) ? Object.keys(value) : []),
  ];
  return names.includes(segment) ? segment : names.find((name) => foldName(name) === foldName(segment));
}

/** ASP.NET counts a dictionary's entries: `Prices[0].Key`, `Prices[0].Value.Amount`. */
function countedKeyIn(value: unknown, segment: string, next: unknown): string | undefined {
  const isCounted = isObject(value) && isIndex(segment) && (next === 'Value' || next === 'Key');
  return isCounted ? Object.keys(value)[Number(segment)] : undefined;
}

/** Makes a function that finds the path in one model that a server means. `prefix` is the editor's name. */
export function pathFinder(root: Field, model: unknown, prefix: string) {
  const checker = createChecker();
  const prefixNames = splitServerName(prefix).map(foldName);

  /** Whether a word at a union is a branch's tag or class, although a property has that name too. */
  const namesBranch = (field: Field | undefined, value: unknown, segment: string, key: unknown) =>
    field?.parts.length &&
    (key !== segment || Object.values(value ?? {}).includes(segment)) &&
    shapeOf(field, value, checker).decisions.length > 0;

  const follow = (segments: readonly unknown[], hasBranches: boolean | undefined) => {
    const path: Issue['path'][number][] = [];
    const rest = segments.slice(0, MAX_SEGMENTS);
    let field: Field | undefined = root;
    let value = model;
    let mayBeBranch = hasBranches;
    let unmatched = '';
    while (rest.length) {
      const next = rest.shift();
      if (typeof next !== 'string' && typeof next !== 'number') return undefined;
      const segment: string = unmatched + next;
      const shaped = shapedField(field, value, checker);
      const countedKey = countedKeyIn(value, segment, rest[0]);
      if (countedKey !== undefined) rest.shift();
      const key = countedKey ?? keyIn(shaped, value, segment);
      unmatched = '';
      if (mayBeBranch && shaped !== field && namesBranch(field, value, segment, key)) {
        mayBeBranch = false;
      } else if (key !== undefined) {
        path.push(key);
        field = memberField(shaped, key);
        value = own(value, key);
        mayBeBranch = hasBranches;
      } else if (!hasBranches || path.length === 0) {
        // A server does not escape the dots in a property's own name.
        unmatched = `${segment}.`;
      }
    }
    return unmatched ? undefined : path;
  };

  /** `hasBranches` says that the keys may also name a union's branch or a validator, as pydantic's do. */
  return (keys: readonly unknown[], hasBranches?: boolean): Issue['path'] | undefined => {
    const followPrefixed = (segments: readonly unknown[]) =>
      prefixNames.every(
        (name, index) => typeof segments[index] === 'string' && name === foldName(segments[index]),
      )
        ? follow(segments.slice(prefixNames.length), hasBranches)
        : undefined;
    const split = keys.flatMap((key) => (typeof key === 'string' ? splitServerName(key) : key));
    return (
      follow(keys, hasBranches) ?? followPrefixed(keys) ?? followPrefixed(split) ?? follow(split, hasBranches)
    );
  };
}
