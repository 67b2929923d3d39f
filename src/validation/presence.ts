// Rules about which properties may stand together: "this or that", "not both". Each is reported as one issue that
// names them all, on one of their fields.
import {listOf} from '../primitives/json-type.js';
import {equal, own} from '../primitives/json.js';
import {partsOf, UNIONS} from '../schema/parts.js';
import type {SchemaNode} from '../schema/documents/schema-node.js';
import type {IssueParams, NestedIssue} from './checker/nested-issue.js';

/** An issue with one property of the value that failed. */
export interface PresenceIssue {
  name: string;
  keyword: string;
  params: IssueParams;
}

const requiredBy = (schema: SchemaNode): string[] => [
  ...new Set(partsOf([schema]).flatMap(({raw}) => listOf(raw.required).map(String))),
];

const distinct = (sets: readonly string[][]): string[][] =>
  sets.filter((names, index) => sets.findIndex((other) => equal(other, names)) === index);

/** The names that every set has, and what is left of each. */
function splitCommon(sets: readonly string[][]): {common: string[]; rest: string[][]} {
  const common = (sets[0] ?? []).filter((name) => sets.every((names) => names.includes(name)));
  return {common, rest: distinct(sets.map((names) => names.filter((name) => !common.includes(name))))};
}

/** For branches that each only miss properties. What all of them miss comes first. */
function eitherOf(missing: readonly string[][]): PresenceIssue[] {
  const {common, rest} = splitCommon(missing);
  if (common.length) return common.map((name) => ({name, keyword: 'required', params: {property: name}}));
  const name = rest[0]?.[0] ?? '';
  return [{name, keyword: 'required', params: {property: name, alternatives: rest}}];
}

/** Which of several properties should go: one that is there and holds nothing, or else the last. */
const leastWanted = (names: readonly string[], value: unknown): string | undefined =>
  names.findLast((name) => [null, '', false].includes(own(value, name) as null)) ?? names.at(-1);

/** Whether an issue asks for a property: a missing one, or a checkbox that has to be ticked. */
const isRequest = ({keyword, causes}: NestedIssue): boolean =>
  keyword === 'required' || !!causes?.every(({params}) => equal(params.allowed, [true]));

function onlyOneOf({keyword, value}: NestedIssue, given: readonly string[][]): PresenceIssue[] {
  const alternatives = splitCommon(given).rest.filter((names) => names.length);
  const name = leastWanted(alternatives.flat(), value);
  return name !== undefined && alternatives.length > 1 ? [{name, keyword, params: {alternatives}}] : [];
}

/** The properties, among those that a value has, that an issue wants gone. */
function unwantedBy(issue: NestedIssue): string[] {
  const {keyword, key, causes} = issue;
  if (keyword === 'not') return explainNot(issue).map(({name}) => name);
  const isForbidden = causes?.some(({node}) => equal(node.raw.not, {})) ?? keyword === 'additionalProperties';
  return isForbidden && typeof key === 'string' ? [key] : [];
}

/** Explains a failed union by the properties that it is about, if which of them are there is all that is wrong. */
export function explainPresence(union: NestedIssue): PresenceIssue[] {
  const {keyword, node, branches = []} = union;
  const schemas = node.children(keyword);
  const passing = schemas.filter((_, index) => !branches[index]?.length);
  if (passing.length) return onlyOneOf(union, passing.map(requiredBy));

  const all = branches.flat();
  if (all.length && all.every(isRequest))
    return eitherOf(branches.map((issues) => issues.map(({key}) => String(key))));
  // Each branch forbids what another asks for.
  const excluding = schemas.filter((_, index) => branches[index]?.every((issue) => unwantedBy(issue).length));
  return onlyOneOf(union, excluding.map(requiredBy));
}

/** Explains a failed `not` by the properties that it is about, if it is about any. */
export function explainNot({node, value}: NestedIssue): PresenceIssue[] {
  const has = (name: string) => own(value, name) !== undefined;
  const negated = node.child('not');
  const branches = partsOf([negated]).flatMap((part) => UNIONS.flatMap((keyword) => part.children(keyword)));
  const met = branches.filter((branch) => requiredBy(branch).length && requiredBy(branch).every(has));
  // The property that a dependency stands under is half of the rule.
  const isDependency = ['dependencies', 'dependentSchemas'].includes(node.parent?.key ?? '');

  return (met.length ? met : [negated]).flatMap((schema): PresenceIssue[] => {
    const tested = partsOf([schema]).flatMap(({raw}) => Object.keys(raw.properties ?? {}).filter(has));
    const named = [...requiredBy(schema), ...tested];
    const names = [...new Set([...(isDependency ? [node.key] : []), ...named])];
    const name = tested.at(-1) ?? leastWanted(names, value);
    if (name === undefined || !named.length) return [];
    if (names.length === 1) return [{name, keyword: 'not', params: tested.length ? {} : {property: name}}];
    const isPair = names.length === 2 && !tested.length;
    return [
      {
        name,
        keyword: 'not',
        params: isPair ? {alternatives: names.map((one) => [one])} : {properties: names},
      },
    ];
  });
}
