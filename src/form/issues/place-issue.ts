import {equal, isEmpty, isObject} from '../../primitives/json.js';
import {fromPointer, withLeadingSlash, type Path} from '../../primitives/path.js';
import {fieldAtPath} from '../../schema/structure.js';
import {explain, type SchemaIssue} from '../../validation/explain.js';
import type {ReconciledIssue} from '../../validation/reconcile.js';
import {loadedJsonOf} from '../state/node-values.js';
import type {FormStore} from '../state/store.js';
import {expose} from './node-issues.js';
import type {FieldIssue} from './field-issue.js';
import type {FieldNode} from '../state/field-node.js';
import type {ProvisionalIssue} from './library-validation.js';
import type {RunIssue} from './validator-runs.js';

/** Keywords that judge an object as a whole, where any property may be the one to go. */
const WHOLE_OBJECT = ['maxProperties', 'not', 'oneOf', 'anyOf', 'const', 'enum'];

/** Keywords that a value made with its own control would pass. */
const STORED_ONLY = [
  'enum',
  'type',
  'not',
  'propertyNames',
  'additionalProperties',
  'unevaluatedProperties',
  'additionalItems',
  'unevaluatedItems',
];

/** The nearest node to a path. Data on the way that the schema is silent on gets a row, so that it can be put right. */
export function nodeWithControl(store: FormStore, path: Path): FieldNode {
  const node = store.nearest(path);
  for (let inner: FieldNode | undefined = node; inner; inner = inner.parent) expose(inner);
  return node;
}

/** The driver that an issue waits for, where it comes from a schema that is not shown until that has a value. */
function awaitedDriver(
  nearest: FieldNode,
  {path, keyword}: SchemaIssue,
): Pick<FieldIssue, 'node' | 'awaits'> | undefined {
  const {store} = nearest;
  const hasField = nearest.path.length === path.length && !(nearest.isRow && typeof nearest.key === 'string');
  for (let outer: FieldNode | undefined = nearest; outer; outer = outer.parent) {
    const {shape, value, field} = outer;
    for (const {schema, driver} of shape.waiting) {
      const within = path.slice(outer.path.length);
      const issues = explain(store.checker(schema, value));
      if (!issues.some((other) => other.keyword === keyword && equal(other.path, within))) continue;
      // Conditions that are meant to exclude each other may together allow the field no value at all.
      const hasRivals = shape.waiting.filter((other) => equal(other.driver, driver)).length > 1;
      if (hasRivals || !hasField)
        return {node: store.nearest([...outer.path, ...driver]), awaits: fieldAtPath(field, driver)};
    }
  }
  return undefined;
}

/** Whether a value is read-only and as it was loaded. Nothing on the form could change it. */
function isLockedAsLoaded(node: FieldNode): boolean {
  const isLocked = (inner: FieldNode | undefined): boolean =>
    !!inner?.parent && (!!inner.field.readOnly || isLocked(inner.parent));
  return isLocked(node) && equal(node.value, loadedJsonOf(node));
}

/** Whether an issue is about a value that the person has not touched, and could not have entered. */
function isAboutStoredValue(
  {keyword, params}: SchemaIssue,
  {value, stored, field, parent}: FieldNode,
): boolean {
  // Its currency has changed under it.
  if (params.currency) return true;
  // An unticked checkbox is a question that is still open.
  if (field.const === true && value === false) return false;
  // Another field's new value has taken this one's off the list.
  const isOffList =
    keyword === 'const' ? !isEmpty(value) : keyword === 'enum' && !field.enum?.isDefined(value);
  const isStale = isOffList && !!field.enum && !!parent?.stored.isEdited;
  return isStale || (STORED_ONLY.includes(keyword) && value !== undefined && value === stored.startValue);
}

/** Whether all that is wrong is that a field is empty, which a schema calls a wrong type. */
function isBlank({keyword, libraryIssue, path}: ReconciledIssue, node: FieldNode): boolean {
  if (keyword === 'refine')
    return !libraryIssue?.keyword && node.value == null && node.path.length === path.length;
  return (keyword === 'type' || keyword === 'enum') && isEmpty(node.value);
}

/** Puts a schema's issue on a control that can put it right. */
export function placeIssue(store: FormStore, {isUnconfirmed, ...issue}: ProvisionalIssue): FieldIssue {
  const driver = awaitedDriver(store.nearest(issue.path), issue);
  if (driver) return {...issue, ...driver, nonBlocking: isUnconfirmed};
  const node = nodeWithControl(store, issue.path);
  if (isObject(node.value) && WHOLE_OBJECT.includes(issue.keyword) && !issue.owner)
    for (const name of Object.keys(node.value)) nodeWithControl(store, [...node.path, name]);
  // The library's pending result holds a submit back, and may yet let it go.
  const placed = {...issue, node, nonBlocking: isUnconfirmed || isLockedAsLoaded(node)};
  return isBlank(issue, node)
    ? {...placed, keyword: 'required'}
    : {...placed, showImmediately: isAboutStoredValue(issue, node)};
}

export function placeValidatorIssue(
  store: FormStore,
  {path = [], keyword = 'validator', params = {}, message, isUnconfirmed}: RunIssue,
): FieldIssue {
  const segments = typeof path === 'string' ? fromPointer(withLeadingSlash(path)) : path;
  const node = nodeWithControl(store, segments);
  return {
    node,
    keyword,
    params,
    message,
    nonBlocking: isUnconfirmed,
    path: [...node.path, ...segments.slice(node.path.length)],
  };
}
