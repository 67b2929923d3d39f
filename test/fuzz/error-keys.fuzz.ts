import assert from 'node:assert/strict';
import fc from 'fast-check';
import {readServerErrors} from '../../src/binding/server-errors/model-issues.js';
import {openSchema} from '../../src/schema/documents/open-schema.js';
import {readField} from '../../src/schema/read-field.js';

const field = readField([
  openSchema({properties: {name: {}, 'a.b': {}, rows: {items: {properties: {unitPrice: {}}}}}}),
]);
const value = {rows: [{}]};
const PLACES = ['', 'name', 'a.b', 'rows', 'rows/0', 'rows/0/unitPrice'];

const NAMES =
  `errors detail title issues loc msg path message params toString error count pointer source instancePath
  field code properties items fieldErrors nested property constraints children ModelState statusCode name rows`.split(
    /\s+/,
  );

const piece = fc.oneof(
  {
    arbitrary: fc.constantFrom(
      ..."$ . . [ ] [0] [1] 0 ' % %5B Name a b Rows unit_price order body __proto__ length".split(' '),
    ),
    weight: 8,
  },
  fc.string({unit: 'binary', maxLength: 2}),
);
const pieces = fc.array(piece, {maxLength: 8});
const {anything} = fc.letrec((tie) => ({
  anything: fc.oneof(
    {maxDepth: 4},
    fc.jsonValue({maxDepth: 1}),
    fc.array(tie('anything'), {maxLength: 3}),
    fc.dictionary(fc.constantFrom(...NAMES), tie('anything')),
  ),
}));

const isPlaced = ({path, message}) => PLACES.includes(path.join('/')) && typeof message === 'string';

export default {
  'a message is never lost, and lands on a field that exists': fc.property(pieces, (parts) => {
    for (const response of [
      {errors: {[parts.join('')]: ['No']}},
      {detail: [{loc: parts, msg: 'No'}]},
      [{path: parts, message: 'No'}],
    ]) {
      const issues = readServerErrors(response, field, value, 'order');
      assert.deepEqual(
        issues.map(({message}) => message),
        ['No'],
      );
      assert.ok(issues.every(isPlaced));
    }
  }),
  'no response throws': fc.property(anything, (response) =>
    readServerErrors(response, field, value, 'order').every(isPlaced),
  ),
};
