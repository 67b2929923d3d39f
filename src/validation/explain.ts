import {getOrInsert} from '../primitives/get-or-insert.js';
import {toPointer, type Path} from '../primitives/path.js';
import {branchOf} from '../schema/unions/branches.js';
import type {Choice} from '../schema/unions/choices.js';
import type {Field} from '../schema/field.js';
import {readField} from '../schema/read-field.js';
import {SchemaError} from '../schema/schema-error.js';
import type {SchemaNode} from '../schema/documents/schema-node.js';
import {propertiesOf} from '../schema/structure.js';
import {allowedBy, issuesAt} from './shape/narrow-union.js';
import type {IssueParams, NestedIssue, NestedIssues} from './checker/nested-issue.js';
import {MAX_ISSUES} from './checker/visit.js';
import {explainNot, explainPresence, type PresenceIssue} from './presence.js';
import {isMismatch, rankBranches} from './shape/rank-branches.js';
import {shapeOf, type DrivenUnion, type Shape} from './shape/shape.js';

/** An issue before it has a message. When `params.cause` is set, it reports a schema error. */
export interface SchemaIssue {
  path: (string | number)[];
  keyword: string;
  params: IssueParams;
  /** A missing property that is `readOnly`. It must not block an editor. */
  readOnly?: boolean;
  /** The object whose properties `params` names, for their labels; or the list in which a row repeats another. */
  owner?: Field;
  /** The field that has to be filled in before this can be fixed. */
  awaits?: Field;
  /** It breaks a provider's rule. A Standard Schema's library knows nothing of that, and cannot overrule it. */
  isProvided?: boolean;
}

/** Gives the shape in which an editor shows the value at a path, with the branches that a person chose. */
export type ShownShape = (path: Path) => Shape | undefined;

/** Stands for the issues that are not listed, so that a caller who drops some of the others does not take the value for valid. */
const TOO_MANY: SchemaIssue = {
  path: [],
  keyword: 'limit',
  params: {cause: 'the value has too many issues to list'},
};

const readOnlyByType = new WeakMap<SchemaNode, Set<unknown>>();

function readOnlyNames(type: SchemaNode): Set<unknown> {
  return getOrInsert(readOnlyByType, type, () => {
    const properties = propertiesOf(readField([type])).filter(({readOnly}) => readOnly);
    return new Set(properties.map(({name}) => name));
  });
}

/** For a value that no branch is meant for: the types, or else the values, that all the branches allow. */
function mismatchOf(branches: readonly (readonly NestedIssue[])[]): Pick<SchemaIssue, 'keyword' | 'params'> {
  const isType = branches.every((issues) => issues.some(({keyword}) => keyword === 'type'));
  const alike = branches.flat().filter((issue) => isMismatch(issue) && (issue.keyword === 'type') === isType);
  const allowed = [...new Set(alike.flatMap(({params}) => params.allowed ?? []))];
  const storedAs = alike.find(({params}) => params.storedAs)?.params.storedAs;
  return {keyword: isType ? 'type' : 'enum', params: {allowed, ...(storedAs && {storedAs})}};
}

/** The shape that a failed union's value takes by itself. A broken schema is reported where it is broken. */
function ownShape({value, checker}: NestedIssue, type: SchemaNode): Shape | undefined {
  try {
    return checker && shapeOf(readField([type]), value, checker);
  } catch (error) {
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
}

/** A value, and the schemas that describe it, outermost first. */
interface Place {
  path: SchemaIssue['path'];
  types: SchemaNode[];
}

class Explanation {
  readonly issues = new Map<string, SchemaIssue>();
  /** Many routes through a schema can lead to one issue, and following each would take exponential time. */
  readonly #opened = new Map<NestedIssue, Set<string>>();

  constructor(readonly shown?: ShownShape) {}

  collect(issues: readonly NestedIssue[], place: Place): void {
    for (const issue of issues) {
      if (this.issues.size >= MAX_ISSUES) return this.#add(TOO_MANY);
      const {key, causes, branches, node, keyword, params} = issue;
      const path = key === undefined ? place.path : [...place.path, key];
      if ((causes ?? branches) && !this.#open(issue, place)) continue;
      const named = keyword === 'not' && !params.cause ? explainNot(issue) : [];
      if (causes) this.collect(causes, {path, types: [node]});
      else if (branches) this.#collectUnion(issue, branches, place);
      else if (named.length) this.#addNamed(named, issue, place);
      else if (keyword === 'uniqueItems')
        this.#add({path, keyword, params, owner: readField([...place.types, node])});
      else this.#add({path, keyword, params}, [node, ...place.types]);
    }
  }

  /** Tells whether an issue is met at this place for the first time. */
  #open(issue: NestedIssue, {path}: Place): boolean {
    const pointers = getOrInsert(this.#opened, issue, () => new Set());
    const pointer = toPointer(path);
    if (pointers.has(pointer)) return false;
    pointers.add(pointer);
    return true;
  }

  #add(issue: SchemaIssue, types: readonly SchemaNode[] = []): void {
    const {path, keyword} = issue;
    const readOnly = keyword === 'required' && types.some((type) => readOnlyNames(type).has(path.at(-1)));
    const id = keyword + toPointer(path);
    if (!this.issues.has(id)) this.issues.set(id, {...issue, readOnly});
  }

  #addNamed(issues: readonly PresenceIssue[], {node, keyword}: NestedIssue, {path, types}: Place): void {
    const schemas = [...types, node, ...node.children(keyword)];
    const owner = readField(schemas);
    for (const {name, ...issue} of issues) this.#add({...issue, path: [...path, name], owner}, schemas);
  }

  /** A union reports the issues of one branch, or of the fields that decide it. */
  #collectUnion(issue: NestedIssue, branches: NonNullable<NestedIssue['branches']>, place: Place): void {
    const {node, keyword, params, value} = issue;
    const {path, types} = place;
    const isThis = (choice: Choice) => choice.holder.source === node.source && choice.keyword === keyword;
    const shown = this.shown?.(path);
    const picked = shown?.decisions.find(isThis);
    if (!picked?.chosen && branches.every((issues) => issues.some(isMismatch))) {
      this.#add({path, ...mismatchOf(branches)});
      return;
    }

    const shape = shown ?? ownShape(issue, types[0] ?? node);
    const driven = shape?.drivenUnions.find(({choice}) => isThis(choice));
    if (driven && this.#collectDriver(driven, issue, place)) return;
    if (picked && !picked.chosen && value !== null) {
      this.#add({
        path: picked.tagName === undefined ? path : [...path, picked.tagName],
        keyword: 'required',
        params,
      });
      return;
    }

    const decided = shape?.decisions.find(isThis)?.chosen;
    const schemas = node.children(keyword);
    const issuesOfBranch = (schema: SchemaNode) =>
      branches[schemas.findIndex(({source}) => source === schema.source)] ?? [];
    const isNamed = !!picked?.chosen || !!decided?.tags.length || driven?.branches.length === 1;
    const presence = !isNamed || branches.some((issues) => !issues.length) ? explainPresence(issue) : [];
    if (presence.length) {
      this.#addNamed(presence, issue, place);
      return;
    }

    const candidates = (
      decided ? [decided] : (driven?.branches ?? schemas.map((schema) => branchOf(schema)))
    ).map((branch) => ({branch, value, issues: issuesOfBranch(branch.node)}));
    const [best] = rankBranches(candidates);
    if (best?.issues.length) this.collect(best.issues, {path, types: [...types, best.branch.node]});
    else this.#add({path, keyword, params});
  }

  /** Reports a union that fails because of a field that decides it, and tells whether it did. */
  #collectDriver({branches, awaited, rejected}: DrivenUnion, issue: NestedIssue, {path}: Place): boolean {
    if (rejected) {
      const allowed = allowedBy(branches, rejected);
      const at = [...path, ...rejected.path];
      const index = issue.node
        .children(issue.keyword)
        .findIndex(({source}) => source === branches[0]?.node.source);
      if (allowed) this.#add({path: at, keyword: 'enum', params: {allowed}});
      else this.collect(issuesAt(issue.branches?.[index] ?? [], rejected.path), {path: at, types: []});
    } else if (awaited) {
      this.#add({
        path: [...path, ...awaited.path],
        keyword: 'required',
        params: {property: awaited.path.at(-1)},
      });
    }
    return !!(rejected ?? awaited);
  }
}

/** Flattens issues to one issue for each path and keyword. */
export function explain(issues: NestedIssues, shown?: ShownShape): SchemaIssue[] {
  const explanation = new Explanation(shown);
  explanation.collect(issues, {path: [], types: issues.checked ? [issues.checked] : []});
  return [...explanation.issues.values()];
}
