import assert from 'node:assert/strict';
import {it} from 'node:test';
import {readServerErrors} from '../../../src/binding/server-errors/model-issues.js';
import {openSchema} from '../../../src/schema/documents/open-schema.js';
import {readField} from '../../../src/schema/read-field.js';

const field = readField([
  openSchema({
    properties: {
      title: {},
      'a.b': {},
      address: {properties: {city: {}}},
      items: {items: {properties: {unitPrice: {}}}},
      prices: {additionalProperties: {}},
      pet: {oneOf: [{properties: {kind: {const: 'cat'}, lives: {}}}, {properties: {kind: {const: 'dog'}}}]},
    },
  }),
]);
const value = {items: [{}], prices: {EU: 1, eu: 2}, pet: {kind: 'cat'}};
const read = (response, prefix = 'order') => readServerErrors(response, field, value, prefix);
const landed = (response) => read(response).map(({path, message}) => [path, message]);

for (const [key, path] of [
  ['Address.City', ['address', 'city']],
  ['items[0].unit_price', ['items', 0, 'unitPrice']],
  ['Order.Items[0].UnitPrice', ['items', 0, 'unitPrice']],
  ['order[items][0][unitPrice]', ['items', 0, 'unitPrice']],
  ['$.title', ['title']],
  ["$['a.b']", ['a.b']],
  ['a.b', ['a.b']],
  ['Prices[eu]', ['prices', 'eu']],
  ['Pet.Lives', ['pet', 'lives']],
  ['', []],
  ['$', []],
  ['command', []],
  ['Items[7].UnitPrice', []],
  ['Address.Planet', []],
  ['__proto__.constructor', []],
]) {
  it(`puts ASP.NET's key "${key}" at /${path.join('/')}`, () => {
    assert.deepEqual(landed({title: 'Invalid', status: 400, errors: {[key]: ['No']}}), [[path, 'No']]);
  });
}

it('reads a bare map of errors, with several messages for a field', () => {
  assert.deepEqual(landed({title: ['Short', 'Taken']}), [
    [['title'], 'Short'],
    [['title'], 'Taken'],
  ]);
  assert.deepEqual(landed({'Address.City': 'Unknown'}), [[['address', 'city'], 'Unknown']]);
});

it("reads FastAPI's response or its detail, past the names of branches", () => {
  const detail = [
    {loc: ['body', 'items', 0, 'unit_price', 'decimal'], msg: 'Low', type: 'greater_than'},
    {loc: ['body', 'pet', 'cat', 'lives'], msg: 'Few'},
    {loc: ['query', 'title'], msg: 'Other'},
  ];
  const expected = [
    [['items', 0, 'unitPrice'], 'Low'],
    [['pet', 'lives'], 'Few'],
    [[], 'Other'],
  ];
  assert.deepEqual(landed({detail}), expected);
  assert.deepEqual(landed(detail), expected);
});

it('keeps issues as they are', () => {
  const issue = {path: ['items', 0, 'unitPrice'], keyword: 'minimum', params: {limit: 1}, message: 'Low'};
  assert.deepEqual(read([issue]), [issue]);
  assert.deepEqual(read({issues: [{...issue, path: ['gone']}]}), [{...issue, path: []}]);
});

it('shows a problem that names no field on the whole form', () => {
  assert.deepEqual(landed({detail: 'Not found'}), [[[], 'Not found']]);
  assert.deepEqual(landed({title: 'Conflict', status: 409, errors: {}}), [[[], 'Conflict']]);
});

it('finds nothing in nothing', () => {
  for (const response of [null, undefined, [], {}, 5, [null], {errors: null}])
    assert.deepEqual(read(response), []);
});
