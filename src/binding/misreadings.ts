import type {Field} from '../schema/field.js';
import {toPointer, type Path} from '../primitives/path.js';
import {propertiesOf} from '../schema/structure.js';
import type {Checker} from '../validation/checker/checker.js';
import {own} from '../primitives/json.js';
import {formEntriesOf, hasMembers, isEntryOf} from './form-entries.js';
import {memberField, membersOf, shapedField} from '../validation/members.js';
import {splitName, type PostOptions} from './names.js';
import type {ServerLimit} from './server-limits.js';
import {serverOf, type NameRule} from './servers.js';

/** A part of a value that the server would not bind as it is. */
export interface Misreading {
  path: Path;
  cause: string;
  /** The cause is the last key of the path. */
  isKey?: boolean;
}

const subjectAt = (path: Path) => (path.length ? JSON.stringify(toPointer(path)) : 'The model');

/** A misreading in words for the developer. */
export const describe = ({path, cause}: Misreading): string =>
  `${subjectAt(path)} cannot be posted: ${cause}. post-as="json" carries any value.`;

const effectOn = (name: string, rules: NameRule[] = []) => rules.find(([pattern]) => pattern.test(name))?.[1];

/** What stands at a path, unless it has no name of its own in a post: it is unscaffolded, or within an enum's member. */
function postedAt(root: Field, model: unknown, path: Path, checker: Checker) {
  let value = model;
  let field = shapedField(root, value, checker);
  let isEntry = false;
  for (const key of path) {
    const inner = memberField(field, key);
    if (field?.enum || (typeof key === 'string' && inner?.scaffold === false)) return undefined;
    isEntry = !field || isEntryOf(field, key);
    value = own(value, key);
    field = shapedField(inner, value, checker);
  }
  return {field, isEntry};
}

/** Why Rack would regroup the rows of a list, if it would. It starts a row at a name that the last row has too. */
function effectOnRows(field: Field | undefined, list: unknown[], checker: Checker): string | undefined {
  const rows = list.flatMap((value, index) => {
    const row = shapedField(memberField(field, index), value, checker);
    return hasMembers(value) && !row?.enum ? {value, row} : [];
  });
  if (rows.some(({value}) => Array.isArray(value))) return 'has no names for a list of lists';

  // The names within the rows: `list[][address][city]` gives `address` and `city`.
  const names = formEntriesOf(field, list, {postAs: 'rails', prefix: 'list'}, checker)
    .map(([name]) => splitName(name).slice(2))
    .filter((segments) => segments.length);
  const [start] = names;
  if (!start || (rows.length === 1 && start.includes(''))) return undefined;
  const hasStart = ({value, row}: (typeof rows)[number]) =>
    start.reduce<unknown>(own, value) !== undefined ||
    (row && propertiesOf(row).some(({name}) => name === start[0]));
  const startCount = names.filter((segments) => segments.join(']') === start.join(']')).length;
  return !start.includes('') && startCount === rows.length && rows.every(hasStart)
    ? undefined
    : 'tells rows apart only by a plain property that they all have';
}

/**
 * Where the server of a post style would lose, rename or regroup a part of a value. An editor asks after each
 * edit, so the schema is read only where the value gives a reason.
 */
export function misreadings(
  root: Field,
  model: unknown,
  options: PostOptions & {isMultipart?: boolean},
  checker: Checker,
): Misreading[] {
  const {postAs, prefix, isMultipart} = options;
  const server = serverOf(postAs);
  if (!server.keys || model === undefined) return [];
  const found: Misreading[] = [];
  const maxDepth = (server.depth ?? Infinity) + 1 - splitName(prefix ?? '').length;

  const report = (path: Path, effect: string | undefined, isKey?: boolean) => {
    const posted = effect && postedAt(root, model, path, checker);
    if (posted && (posted.isEntry || !server.onlyWarns))
      found.push({path, isKey, cause: `${server.name} ${effect}`});
  };

  const visit = (value: unknown, path: Path) => {
    if (path.length > maxDepth) return report(path, `drops what nests over ${server.depth} levels deep`);
    if (!hasMembers(value)) return;
    if (server.groupsRows && Array.isArray(value) && value.some(hasMembers)) {
      const list = postedAt(root, model, path, checker);
      if (list && !list.field?.enum) report(path, effectOnRows(list.field, value, checker));
    }
    const isTop = !prefix && !path.length;
    const seen = new Set<string>();
    for (const [key, member] of membersOf(value)) {
      if (typeof key === 'string') {
        const isTwin = server.ignoresCase && seen.size === seen.add(key.toUpperCase()).size;
        const effect =
          effectOn(key, server.keys) ??
          (isMultipart ? effectOn(key, server.multipartKeys) : undefined) ??
          (isTop ? (effectOn(key, server.heads) ?? effectOn(key, server.rootKeys)) : undefined);
        report([...path, key], isTwin ? 'takes names that differ only in case for one' : effect, true);
      }
      visit(member, [...path, key]);
    }
  };

  if (prefix) report([], effectOn(prefix, server.heads));
  else if (server.needsListName && Array.isArray(model) && !shapedField(root, model, checker)?.enum)
    report([], 'needs a name for a list, so give the editor one');
  visit(model, []);
  return found;
}

/** The default limits of a post style's server that a value passes, each with a warning about the first place. */
export function passedLimits(
  root: Field,
  model: unknown,
  {postAs, prefix}: PostOptions,
  checker: Checker,
): Map<ServerLimit, string> {
  const {valueLimits} = serverOf(postAs);
  const passed = new Map<ServerLimit, string>();
  if (!valueLimits) return passed;
  const nameSegments = splitName(prefix ?? '').length;

  const visit = (value: unknown, path: Path) => {
    const container = hasMembers(value) ? value : undefined;
    const part = {path, container, segments: nameSegments + path.length};
    for (const limit of valueLimits) {
      const posted = !passed.has(limit) && limit(part) && postedAt(root, model, path, checker);
      // An enum's member is one entry, whatever it holds.
      const words = posted && limit(posted.field?.enum ? {...part, container: undefined} : part);
      if (words) passed.set(limit, `editorfor: ${subjectAt(path)} ${words}`);
    }
    for (const [key, member] of container ? membersOf(container) : []) visit(member, [...path, key]);
  };

  visit(model, []);
  return passed;
}
