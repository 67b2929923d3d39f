import type {SchemaNode} from '../schema/schema-node.js';
import {APPLICATORS} from './applicators.js';
import {ASSERTIONS} from './assertions.js';
import type {Failure} from './failure.js';
import {Scope} from './rule.js';
import {check, type Keywords} from './visit.js';

export type {Failure} from './failure.js';

/** Gives a value's failures against a subschema: none when it is valid, or absent. */
export type Checker = (node: SchemaNode, value: unknown) => readonly Failure[];

export interface CheckerOptions {
  /** `false` turns format checks off. */
  formats?: boolean;
  /** Narrows the keywords that count in a subschema. */
  vocabulary?: (node: SchemaNode, keywords: Keywords) => Keywords;
}

/**
 * A checker remembers each object by identity, so after an edit that shares its unchanged parts it looks
 * only at what changed. A value that may have been mutated needs a new checker.
 */
export function createChecker({formats, vocabulary}: CheckerOptions = {}): Checker {
  const keywords = {...ASSERTIONS, ...APPLICATORS};
  if (formats === false) delete keywords.format;
  const scope = new Scope({keywordsOf: (node) => vocabulary?.(node, keywords) ?? keywords, scopes: 0});
  return (node, value) => {
    if (value === undefined) return [];
    const {failures, faults} = check(scope.ruleFor(node), value);
    return faults.length ? [...faults, ...failures] : failures;
  };
}
