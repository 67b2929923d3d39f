import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {inspect} from 'node:util';
import {bindFormAsync, toFormEntries, validateAsync} from '../../../../src/core.js';
import {PYDANTIC_TYPES} from '../../../support/library-types/pydantic.js';
import {modelWith, TYPES} from '../../../support/library-types/types.js';

describe('validate and bindForm agree with the library on', () => {
  for (const {name, schema, samples, accepts, isLenient, isPosted = true} of [...TYPES, ...PYDANTIC_TYPES])
    it(name, async () => {
      const verdicts = new Set();
      for (const model of samples.map(modelWith)) {
        const isGood = await accepts(model);
        verdicts.add(isGood);
        const issues = await validateAsync(schema, model);
        assert.equal(!issues.length, isGood, inspect({model, issues}, {depth: 4}));
        if (!isGood || !isPosted) continue;
        const bound = await bindFormAsync(schema, toFormEntries(schema, model, {postAs: 'json'}), {
          postAs: 'json',
        });
        assert.deepEqual(bound.issues, [], inspect(model));
      }
      assert.deepEqual(
        [...verdicts].sort(),
        isLenient ? [true] : [false, true],
        'It needs good and bad samples',
      );
    });
});
