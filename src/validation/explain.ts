import {toPointer, type Path} from '../schema/path.js';
import type {SchemaNode} from '../schema/schema-node.js';
import type {Failure, Params} from './failure.js';

/** An issue before it has words. When `params.cause` is set, the fault lies in the schema. */
export interface Problem {
  path: (string | number)[];
  keyword: string;
  params: Params;
  /** A missing property that is `readOnly`. It must not block an editor. */
  readOnly?: boolean;
}

/** Gives the branch that a person chose, of the `oneOf` or `anyOf` that `union` holds. */
export type ChosenBranch = (path: Path, union: SchemaNode) => SchemaNode | undefined;

const MAX_PROBLEMS = 100_000;

/** How strongly a failure says "this branch is not meant": the wrong type most, then a wrong tag. */
const MISMATCH = new Map([
  ['type', 1e9],
  ['enum', 1e6],
  ['const', 1e6],
]);

const distances = new WeakMap<readonly Failure[], number>();

/** How far a value is from a subschema, by its failures. The nearest branch is the best match. */
export function distanceOf(failures: readonly Failure[]): number {
  let distance = distances.get(failures);
  if (distance === undefined) {
    distance = 0;
    for (const {keyword, causes, branches, readOnly} of failures) {
      if (causes) distance += causes.some((cause) => isTag(cause)) ? 1e3 : 1;
      else if (branches) distance += distanceOf(nearest(branches)) || 1;
      // A branch that knows the members present is nearer than one that wants others.
      else distance += MISMATCH.get(keyword) ?? (readOnly ? 0.1 : 2);
    }
    distances.set(failures, distance);
  }
  return distance;
}

const isTag = ({keyword, params}: Failure) => keyword !== 'type' && params.allowed?.length === 1;

const nearest = (branches: readonly (readonly Failure[])[]) =>
  branches.reduce(
    (best, branch) => (distanceOf(branch) < distanceOf(best) ? branch : best),
    branches[0] ?? [],
  );

/** Flattens failures to one problem for each path and keyword. A failed union speaks through one branch. */
export function explain(failures: readonly Failure[], chosen?: ChosenBranch): Problem[] {
  const problems = new Map<string, Problem>();

  const collect = (list: readonly Failure[], base: Problem['path'], seen = new Set<Failure>()) => {
    for (const failure of list) {
      if (seen.has(failure) || problems.size >= MAX_PROBLEMS) continue;
      seen.add(failure);
      const {key, causes, branches, node, readOnly} = failure;
      let {keyword, params} = failure;
      const path = key === undefined ? base : [...base, key];
      if (causes) {
        collect(causes, path);
        continue;
      }
      if (branches) {
        const choice = branches[node.children(keyword).indexOf(chosen?.(path, node) as SchemaNode)];
        const branch = choice ?? nearest(branches);
        const mismatch = !choice && branch.find((other) => MISMATCH.has(other.keyword));
        if (mismatch) {
          // No branch is meant more than another, so the problem lists what all of them allow.
          const isType = branch.some((other) => other.keyword === 'type');
          keyword = isType ? 'type' : 'enum';
          const alike = branches.flat().filter((other) => (other.keyword === 'type') === isType);
          params = {allowed: [...new Set(alike.flatMap((other) => other.params.allowed ?? []))]};
        } else if (branch.length) {
          collect(branch, path, seen);
          continue;
        }
      }
      const id = keyword + toPointer(path);
      if (!problems.has(id)) problems.set(id, {path, keyword, params, readOnly});
    }
  };

  collect(failures, []);
  return [...problems.values()];
}
