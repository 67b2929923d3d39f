import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {z} from 'zod';
import {BoundForm} from '../../../components/frameworks/bound-form.js';
import {settled} from '../../support/orders.js';
import {objectOf, STRING} from '../../support/schemas.js';

const PLACE = objectOf({land: STRING, city: STRING});

describe('a component’s form', () => {
  it('asks the functions of the render that follows a reset about the new record', async () => {
    const [bern, oslo] = [
      {land: 'CH', city: 'Bern'},
      {land: 'NO', city: 'Oslo'},
    ];
    const optionsFor = (record) => ({
      value: record,
      options: {'/city': {dependsOn: ['/land'], options: () => [record.city]}},
      validators: [async ({city}) => (await city) !== record.city && 'Another’s'],
    });
    const bound = new BoundForm(PLACE, optionsFor(bern));
    bound.form.reset(oslo);
    bound.update(PLACE, optionsFor(oslo), true);
    await settled();
    assert.deepEqual(bound.form.issues, []);
  });

  it('comes to rest when inline options render it again', async () => {
    let calls = 0;
    const given = () => ({
      value: {land: 'CH', city: 'Bern'},
      options: {'/city': {dependsOn: ['/land'], options: load}},
    });
    async function load() {
      if (++calls < 100) void settled().then(() => bound.update(PLACE, withNewFunction()));
      return ['Bern'];
    }
    const withNewFunction = () => ({
      ...given(),
      options: {'/city': {dependsOn: ['/land'], options: () => load()}},
    });
    const bound = new BoundForm(PLACE, given());
    for (let round = 0; round < 30; round++) await settled();
    assert.deepEqual([calls < 10, bound.form.pending], [true, false]);
  });

  it('takes an inline schema with a function default for the same one', () => {
    const schema = () => z.object({id: z.string().default(() => crypto.randomUUID())});
    const bound = new BoundForm(schema());
    const {field} = bound.form.field('/id');
    bound.update(schema());
    assert.equal(bound.form.field('/id').field, field);
  });
});
