import fc from 'fast-check';

const NAMES = ['a', 'b', 'c', 'a.b', '', '__proto__', 'constructor', '0'];
const name = fc.constantFrom(...NAMES);
const membersOf = (member, maxLength) =>
  fc.array(fc.tuple(name, member), {maxLength}).map((entries) => Object.fromEntries(entries));

export const scalars = fc.constantFrom('', 'x', 'long text', 0, 7, 1.5, true, false, null);

export const values = fc.letrec((tie) => ({
  value: fc.oneof({maxDepth: 3}, scalars, fc.array(tie('value'), {maxLength: 3}), membersOf(tie('value'), 4)),
})).value;

const plain = fc.constantFrom(
  {type: 'string'},
  {type: 'string', minLength: 2, default: 'dd'},
  {type: ['string', 'null']},
  {type: 'integer', minimum: 1},
  {type: 'number', nullable: true},
  {type: 'boolean'},
  {enum: ['x', 7, false]},
  {const: 'x'},
  {type: ['string', 'array'], items: {type: 'string'}},
  {},
);

const {object} = fc.letrec((tie) => ({
  schema: fc.oneof(
    {maxDepth: 3},
    plain,
    tie('object'),
    tie('schema').map((items) => ({type: 'array', items, maxItems: 3})),
    fc.tuple(plain, plain).map((prefixItems) => ({type: 'array', prefixItems})),
    tie('schema').map((additionalProperties) => ({type: 'object', additionalProperties})),
    fc
      .tuple(fc.constantFrom('oneOf', 'anyOf'), tie('schema'), tie('schema'))
      .map(([keyword, ...branches]) => ({[keyword]: branches})),
  ),
  object: fc
    .tuple(
      membersOf(tie('schema'), 4),
      fc.subarray(NAMES, {maxLength: 2}),
      fc.option(fc.tuple(name, membersOf(plain, 2))),
      fc.boolean(),
    )
    .map(([properties, required, condition, isRecursive]) => ({
      type: 'object',
      properties: {...properties, ...(isRecursive && {again: {$ref: '#'}})},
      required: required.filter((key) => Object.hasOwn(properties, key)),
      ...(condition && {if: {required: [condition[0]]}, then: {properties: condition[1]}}),
    })),
}));

export const schemas = object;

/** A value of roughly the schema's shape: mostly right, sometimes with a stray or a wrong part. */
export function valuesFor(schema, depth = 0) {
  const branches = schema.oneOf ?? schema.anyOf;
  if (branches) return fc.oneof(...branches.map((branch) => valuesFor(branch, depth)));
  let fitting = scalars;
  if (schema.items) fitting = fc.array(valuesFor(schema.items, depth + 1), {maxLength: 3});
  if (schema.additionalProperties) fitting = membersOf(valuesFor(schema.additionalProperties, depth + 1), 3);
  if (schema.properties) {
    const members = Object.entries({...schema.then?.properties, ...schema.properties, stray: {}}).filter(
      ([key]) => key !== 'again',
    );
    fitting = fc
      .tuple(
        ...members.map(([key, member]) =>
          fc.option(
            valuesFor(member, depth + 1).map((value) => [key, value]),
            {freq: 3},
          ),
        ),
      )
      .map((entries) => Object.fromEntries(entries.filter(Boolean)));
  }
  return depth ? fc.oneof({arbitrary: fitting, weight: 9}, {arbitrary: values, weight: 1}) : fitting;
}
