// What ASP.NET Core binds for a value. Each departure from the value is a row of the manual's table.
import assert from 'node:assert/strict';
import {toDecimal} from '../../../src/primitives/decimal.js';
import {defaultOf} from './aspnet.js';
import {isContainer, membersIn} from './models.js';
import {withCrLf} from './post.js';

const isText = (schema) => schema.type === 'string' && !schema.format && !schema.enum;
const isNumber = (schema) => /integer|number/.test(schema.type);

/** Whether a value holds nothing but absent, null and empty containers. */
const isEmpty = (schema, value) =>
  value === undefined ||
  (isContainer(schema) &&
    (value === null ||
      membersIn(schema, value).every(([, inner, member]) => schema.properties && isEmpty(inner, member))));

/** Whether a minimal API finds a row. It needs a value there, and an empty row has one only in a property that may be blank. */
function isFound(schema, value) {
  if (!isContainer(schema)) return true;
  if (value == null) return false;
  if (schema.items) return value.length > 0 && isFound(schema.items, value[0]);
  if (!schema.properties) return Object.keys(value).length > 0;
  return isEmpty(schema, value)
    ? Object.values(schema.properties).some(
        (inner) => !isContainer(inner) && (inner.nullable || isText(inner)),
      )
    : membersIn(schema, value).some(([, inner, member]) => !isEmpty(inner, member) && isFound(inner, member));
}

function assertSingle(schema, value, bound, isMinimal) {
  // MVC reads blank text as null. A minimal API reads it as it is, and so null as "".
  if (isText(schema) && isMinimal)
    return assert.equal(value === undefined ? bound || '' : bound, withCrLf(value ?? ''));
  if (isText(schema)) return assert.equal(bound, value?.trim() ? withCrLf(value) : null);
  const expected = value === undefined ? defaultOf(schema) : value;
  if (isNumber(schema) && expected !== null) assert.equal(toDecimal(bound), toDecimal(expected));
  else assert.equal(bound, expected);
}

/** `place` is `property`, `row` or `entry`. */
export function assertBound(schema, value, bound, isMinimal, place = 'property') {
  if (!isContainer(schema)) return assertSingle(schema, value, bound, isMinimal);
  if (value === null && place === 'row') return assert.equal(bound, null);
  // Null, empty and absent containers are alike, but a row is there, and so is an empty dictionary value in MVC.
  const mayBeNull =
    value === null ||
    (place === 'property' && isEmpty(schema, value)) ||
    (isMinimal && !isFound(schema, value));
  if (bound === null) return assert.ok(mayBeNull, 'a container is lost');

  const members = membersIn(schema, value ?? {});
  // A minimal API stops at the first row that it does not find.
  const end = isMinimal && schema.items ? members.findIndex(([, inner, row]) => !isFound(inner, row)) : -1;
  const kept = end < 0 ? members : members.slice(0, end);
  assert.deepEqual(Object.keys(bound).sort(), kept.map(([key]) => key).sort());
  const innerPlace = schema.properties ? 'property' : schema.items ? 'row' : 'entry';
  for (const [key, inner, member] of kept) assertBound(inner, member, bound[key], isMinimal, innerPlace);
}

/** Whether an error is a minimal API's refusal of the blank for a null `Guid` or `TimeSpan` that the model has. */
export function isRefusedByMinimalApi(schema, error) {
  const [, name] = /The value '' is not valid for '(.*)'/.exec(error) ?? [];
  const has = (inner, key) =>
    isContainer(inner)
      ? Object.entries(inner.properties ?? {'*': inner.items ?? inner.additionalProperties}).some(
          ([next, member]) => has(member, next),
        )
      : inner.nullable && /uuid|date-span/.test(inner.format) && ['*', name].includes(key);
  return name !== undefined && has(schema);
}
