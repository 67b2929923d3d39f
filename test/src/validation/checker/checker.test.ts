import assert from 'node:assert/strict';
import {it} from 'node:test';
import fc from 'fast-check';
import {shapeOf} from '../../../../src/validation/shape/shape.js';
import {openSchema} from '../../../../src/schema/documents/open-schema.js';
import {readField} from '../../../../src/schema/read-field.js';
import {createChecker} from '../../../../src/validation/checker/checker.js';
import {explain} from '../../../../src/validation/explain.js';

const paths = (problems) => problems.map(({path, keyword}) => `${keyword}@${path.join('/')}`);

it('does not read a row again that an edit left alone, and moves its problem with it', () => {
  const node = openSchema({uniqueItems: true, items: {properties: {count: {minimum: 1}}}});
  const checker = createChecker();
  let reads = 0;
  const row = new Proxy({count: 0}, {get: (target, key) => (reads++, target[key])});
  assert.deepEqual(paths(explain(checker(node, [row, {count: 1}]))), ['minimum@0/count']);
  reads = 0;
  assert.deepEqual(paths(explain(checker(node, [{count: 2}, row]))), ['minimum@1/count']);
  assert.equal(reads, 0);
});

it('reports the branch that the person chose, not the best match', () => {
  const properties = {b: {}, c: {}};
  const node = openSchema({oneOf: [{required: ['a']}, {properties, required: ['b', 'c']}]});
  const failures = createChecker()(node, {});
  const shape = shapeOf(readField([node]), {}, createChecker(), {decide: ({branches}) => branches[1]});
  assert.deepEqual(paths(explain(failures)), ['required@a']);
  assert.deepEqual(paths(explain(failures, () => shape)), ['required@b', 'required@c']);
});

it('marks a missing readOnly property, wherever it is declared', () => {
  const base = {properties: {id: {$ref: '#/$defs/Id'}, name: {}}};
  const order = {allOf: [base, {required: ['id', 'name']}]};
  const node = openSchema({
    ...order,
    properties: {next: {anyOf: [order, {type: 'null'}]}},
    $defs: {Id: {readOnly: true}},
  });
  assert.deepEqual(
    explain(createChecker()(node, {next: {}})).map(({path, readOnly}) => `${path.join('/')} ${readOnly}`),
    ['id true', 'name false', 'next/id true', 'next/name false'],
  );
});

it('finds after any edits what a fresh check finds', () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const {schema} = fc.letrec((tie) => ({
    schema: fc.oneof(
      {maxDepth: 3},
      fc.constantFrom({type: 'object'}, {minimum: 1}, {required: ['a']}, {const: 'x'}, {}, {pattern: '('}),
      fc.record({properties: fc.dictionary(key, fc.oneof(tie('schema'), fc.constant({$ref: '#'})))}),
      fc.record(
        {
          allOf: fc.array(tie('schema'), {maxLength: 2}),
          oneOf: fc.array(tie('schema'), {minLength: 1, maxLength: 2}),
          if: tie('schema'),
          then: tie('schema'),
          not: tie('schema'),
          unevaluatedProperties: tie('schema'),
        },
        {requiredKeys: []},
      ),
    ),
  }));
  const edit = fc.tuple(
    fc.array(key, {minLength: 1, maxLength: 3}),
    fc.constantFrom(0, 2, 'x', null, undefined, {}),
  );
  const set = (value, [first, ...rest], leaf) =>
    first ? {...(typeof value === 'object' && value), [first]: set(value?.[first], rest, leaf)} : leaf;
  fc.assert(
    fc.property(schema, fc.array(edit), (source, edits) => {
      const node = openSchema(JSON.parse(JSON.stringify(source)));
      const checker = createChecker();
      let value = {};
      for (const [path, leaf] of edits) {
        value = set(value, path, leaf);
        assert.deepEqual(explain(checker(node, value)), explain(createChecker()(node, value)));
      }
    }),
    {seed: 8, numRuns: 300},
  );
});
