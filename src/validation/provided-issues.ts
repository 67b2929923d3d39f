import {getOrInsert} from '../primitives/get-or-insert.js';
import {isObject, own} from '../primitives/json.js';
import type {Path} from '../primitives/path.js';
import type {Field} from '../schema/field.js';
import {propertiesOf, tupleLength} from '../schema/structure.js';
import {amountIssue, amountOf, type Amount} from './amount-issue.js';
import type {Checker} from './checker/checker.js';
import {explain, type SchemaIssue, type ShownShape} from './explain.js';
import {memberField, membersOf, shapedField} from './members.js';
import {hasOneShape} from './shape/shape.js';

/** What was found in one value. Its paths start at that value, so it stays true when a row moves. */
interface Result {
  declared: Field;
  issues: SchemaIssue[];
  /** The amounts whose currency is a property further out. */
  amounts: Amount[];
  /** The shapes that an editor gave. A person can choose another branch and leave the value as it is. */
  shapes: {path: Path; field: Field | undefined}[];
}

/** Results last as long as their checker, which also takes it that no value is mutated. */
const results = {editor: new WeakMap<Checker, Results>(), data: new WeakMap<Checker, Results>()};
type Results = WeakMap<object, Result>;

const memberFields = new WeakMap<Field, Map<string | number, Field | undefined>>();

/** `memberField`, read once for each property and once for all the items of a list. */
function memberFieldsOf(field: Field): (key: string | number) => Field | undefined {
  const known = getOrInsert(memberFields, field, () => new Map());
  const firstItem = tupleLength(field);
  return (key) => {
    const id = typeof key === 'number' ? Math.min(key, firstItem) : key;
    if (!known.has(id)) known.set(id, memberField(field, id));
    return known.get(id);
  };
}

/**
 * The issues that the checker cannot see in the schema: with the rules that providers add to fields, and with the
 * decimals of an amount whose currency another property provides.
 * In an editor, `null` is an empty field, and a read-only field is never asked for.
 */
export function providedIssues(
  root: Field,
  rootValue: unknown,
  checker: Checker,
  shown?: ShownShape,
): SchemaIssue[] {
  const byChecker = shown ? results.editor : results.data;
  const known = getOrInsert(byChecker, checker, () => new WeakMap());

  const isEmpty = (value: unknown) => value === undefined || (!!shown && value === null);
  const isRequired = ({providedRules, required, readOnly}: Field) =>
    !!providedRules && required && !(shown && readOnly);

  function check(declared: Field, value: unknown, path: Path): Result {
    const isContainer = typeof value === 'object' && value !== null;
    const last = isContainer ? known.get(value) : undefined;
    if (
      last?.declared === declared &&
      last.shapes.every((shape) => shown?.([...path, ...shape.path])?.field === shape.field)
    )
      return last;

    const result: Result = {declared, issues: [], amounts: [], shapes: []};
    const field = fieldFor(result, value, path);
    if (field.providedRules && !isEmpty(value))
      for (const issue of explain(checker(field.providedRules, value)))
        result.issues.push({...issue, owner: issue.owner && field, isProvided: true});
    const amount = amountOf(field, value);
    if (amount) result.amounts.push(amount);
    if (isContainer) {
      checkMembers(result, field, value, path);
      known.set(value, result);
    }
    return result;
  }

  function fieldFor({declared, shapes}: Result, value: unknown, path: Path): Field {
    if (!shown || hasOneShape(declared)) return shapedField(declared, value, checker) ?? declared;
    const field = shown(path)?.field;
    shapes.push({path: [], field});
    return field ?? shapedField(declared, value, checker) ?? declared;
  }

  function checkMembers({issues, amounts, shapes}: Result, field: Field, value: object, path: Path): void {
    for (const property of isObject(value) ? propertiesOf(field) : []) {
      const {name} = property;
      if (isRequired(property) && isEmpty(own(value, name)))
        issues.push({path: [name], keyword: 'required', params: {property: name}, isProvided: true});
    }
    const fieldOf = memberFieldsOf(field);
    for (const [key, member] of membersOf(value)) {
      const declared = fieldOf(key);
      if (!declared) continue;
      const inner = check(declared, member, [...path, key]);
      for (const issue of inner.issues) issues.push({...issue, path: [key, ...issue.path]});
      for (const shape of inner.shapes) shapes.push({...shape, path: [key, ...shape.path]});
      for (const within of inner.amounts) {
        const amount = {...within, path: [key, ...within.path]};
        const currency = own(value, amount.from);
        const issue = amountIssue(amount, currency);
        if (issue) issues.push(issue);
        else if (currency === undefined && !propertiesOf(field).some(({name}) => name === amount.from))
          amounts.push(amount);
      }
    }
  }

  return check(root, rootValue, []).issues;
}
