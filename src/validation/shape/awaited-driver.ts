import {isObject, own} from '../../primitives/json.js';
import {propertyTests, type PropertyTest} from '../../schema/unions/conditions.js';
import {listedValues} from '../../schema/constants.js';
import type {PropertyPath} from '../../schema/unions/driver-marks.js';
import type {Field} from '../../schema/field.js';
import {partsOf, UNIONS} from '../../schema/parts.js';
import {readField} from '../../schema/read-field.js';
import type {SchemaNode} from '../../schema/documents/schema-node.js';
import {fieldAtPath, isEditableAt} from '../../schema/structure.js';
import type {Checker} from '../checker/checker.js';

/** The result of an `if` in an editor. */
interface ConditionResult {
  /** None while it waits for a field to have a value. */
  outcome?: 'then' | 'else';
  /** The absent property that it waits for, or whose shown value it goes by. */
  driver?: PropertyPath;
}

/** The tests that a schema passes only because their properties are absent. "Anything but" is true of nothing too. */
function vacuousTests(schema: SchemaNode, value: unknown, checker: Checker): PropertyTest[] {
  const direct = propertyTests(schema).filter(
    ({path, schema: {raw}}) =>
      path.reduce(own, value) === undefined && raw.not === undefined && Object.keys(raw).length > 0,
  );
  const inUnions = partsOf([schema]).flatMap((part) => {
    const passing = UNIONS.flatMap((keyword) => part.children(keyword))
      .filter((branch) => !checker(branch, value).length)
      .map((branch) => propertyTests(branch).filter(({path}) => path.reduce(own, value) === undefined));
    return passing.every((tests) => tests.length > 0) ? passing.flat() : [];
  });
  return [...direct, ...inUnions];
}

/** What a control shows for an absent value, where that is not blank: its default, or a switch that is off. */
const shownValue = (field: Field | undefined): unknown =>
  field?.default ?? (field?.kind === 'boolean' && !field.nullable ? false : undefined);

/** Whether a test is about which option is picked, or about how large a number is. */
function expectsValue(test: SchemaNode): boolean {
  const field = readField([test]);
  const limits = [field.minimum, field.maximum, field.exclusiveMinimum, field.exclusiveMaximum];
  const isFilledIn = (value: unknown) => value !== null && value !== '';
  return listedValues(field)?.every(isFilledIn) ?? limits.some((limit) => limit !== undefined);
}

function withValue(container: unknown, [name, ...rest]: PropertyPath, value: unknown): unknown {
  if (name === undefined) return value;
  return {...(isObject(container) && container), [name]: withValue(own(container, name), rest, value)};
}

/**
 * By the specification, an `if` with no `required` holds while the property that it tests is absent. A person has
 * not filled it in then, so the condition goes by what the field shows, or else waits for it.
 */
export function evaluateCondition(
  field: Field,
  condition: SchemaNode,
  value: unknown,
  checker: Checker,
): ConditionResult {
  const holds = !checker(condition, value).length;
  const negated = !holds && condition.raw.not ? condition.child('not') : undefined;
  const passed = holds ? condition : negated && !checker(negated, value).length ? negated : undefined;
  let shown = value;
  let driver: PropertyPath | undefined;
  for (const {path, schema} of passed ? vacuousTests(passed, value, checker) : []) {
    if (!isEditableAt(field, path)) continue;
    const tested = fieldAtPath(field, path);
    const assumed = shownValue(tested);
    // A test of a text's length or pattern may be meant for a field that is left empty.
    if (assumed === undefined && !tested?.required && !expectsValue(schema)) continue;
    if (assumed === undefined) return {driver: path};
    driver ??= path;
    shown = withValue(shown, path, assumed);
  }
  return {outcome: checker(condition, shown).length ? 'else' : 'then', driver};
}
