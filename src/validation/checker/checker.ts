import type {SchemaNode} from '../../schema/documents/schema-node.js';
import {APPLICATORS} from './applicators.js';
import {ASSERTIONS} from './assertions.js';
import type {NestedIssues} from './nested-issue.js';
import {Scope} from './scope.js';
import {schemaErrorOf, visitValue, type Visit} from './visit.js';

/** Gives a value's issues against a subschema: none when it is valid, or absent. */
export type Checker = (node: SchemaNode, value: unknown) => NestedIssues;

interface CheckerOptions {
  /** `false` turns format checks off. */
  formats?: boolean;
  /** Whether a keyword counts in a subschema. All do by default. */
  counts?: (node: SchemaNode, keyword: string) => boolean;
}

/** A schema error that no keyword has caught belongs to the whole schema. */
function checkWhole(scope: Scope, node: SchemaNode, value: unknown): Pick<Visit, 'issues' | 'schemaErrors'> {
  try {
    return visitValue(scope.enter(node), value);
  } catch (error) {
    return {issues: [], schemaErrors: [schemaErrorOf(error, node, '$ref')]};
  }
}

/**
 * A checker remembers each object by identity, so after an edit that shares its unchanged parts it looks
 * only at what changed. A value that may have been mutated needs a new checker.
 */
export function createChecker({formats, counts}: CheckerOptions = {}): Checker {
  const keywords = {...ASSERTIONS, ...APPLICATORS};
  if (formats === false) delete keywords.format;
  const scope = new Scope({keywords, order: Object.keys(keywords), counts, scopes: 0});
  return (node, value) => {
    if (value === undefined) return [];
    const {issues, schemaErrors} = checkWhole(scope, node, value);
    return schemaErrors.length || issues.length
      ? Object.assign(schemaErrors.concat(issues), {checked: node})
      : [];
  };
}
