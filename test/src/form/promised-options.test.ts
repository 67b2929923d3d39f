import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {setImmediate as settled} from 'node:timers/promises';
import {createForm} from '../../../src/form/create-form.js';

const ADDRESS = {type: 'object', properties: {country: {enum: ['CH', 'NO']}, city: {type: 'string'}}};
const CITIES = {CH: ['Bern', 'Zug'], NO: ['Oslo']};

/** A form whose cities come when the test says so. */
function addressForm(value) {
  const requests = [];
  const optionsNow = () => ({
    '/city': {
      dependsOn: ['../country'],
      options: (country) =>
        new Promise((resolve, reject) => requests.push({deliver: () => resolve(CITIES[country]), reject})),
    },
  });
  const form = createForm(ADDRESS, {value, options: optionsNow()});
  return {
    form,
    requests,
    optionsNow,
    offered: () => form.field('/city').options.map(({value}) => value),
    messages: () => form.issues.map(({message}) => message),
    async deliver(index = -1) {
      requests.at(index).deliver();
      await settled();
    },
  };
}

describe('options that are promised for the values of other fields', () => {
  it('hold a submit while they load, and then flag a city of another country', async () => {
    const {form, offered, deliver} = addressForm({country: 'CH', city: 'Bern'});
    await deliver();
    assert.deepEqual([offered(), form.issues, form.pending], [['Bern', 'Zug'], [], false]);

    form.field('/country').choose('NO');
    assert.deepEqual([offered(), form.issues, form.field('/city').pending], [[], [], true]);
    const submitted = form.submit(() => assert.fail('It was sent.'));
    await deliver();
    assert.deepEqual(
      [await submitted, offered(), form.field('/city').error, form.value.city],
      [false, ['Oslo'], 'Choose one of the options', 'Bern'],
    );
  });

  it('hold nothing back for an empty field, and tell a subscriber when they come', async () => {
    const {form, offered, deliver} = addressForm({country: 'CH'});
    assert.deepEqual([offered(), form.pending], [[], false]);
    const seen = [];
    form.subscribe(() => seen.push(offered()));
    await deliver();
    assert.deepEqual(seen, [['Bern', 'Zug']]);
  });

  it('are those of the latest country, whichever list comes last', async () => {
    const {form, offered, messages, deliver} = addressForm({country: 'CH', city: 'Oslo'});
    form.field('/country').choose('NO');
    await deliver(1);
    await deliver(0);
    assert.deepEqual([offered(), messages()], [['Oslo'], []]);
  });

  it('say so when they fail, and are asked for again at the next submit', async (test) => {
    test.mock.method(console, 'error', () => undefined);
    const {form, requests, messages, deliver} = addressForm({country: 'CH', city: 'Bern'});
    requests[0].reject(new TypeError('Failed to fetch'));
    await settled();
    assert.deepEqual([messages(), form.pending], [['The options could not be loaded'], false]);

    const submitted = form.submit(() => undefined);
    await settled();
    await deliver(1);
    assert.deepEqual([await submitted, messages()], [true, []]);
  });

  it('stay on offer, with no word to subscribers, when a render gives the same function anew', async () => {
    const {form, optionsNow, offered, deliver} = addressForm({country: 'CH', city: 'Bern'});
    await deliver();
    form.configure({options: optionsNow()});
    assert.deepEqual([offered(), form.pending], [['Bern', 'Zug'], false]);
    form.subscribe(() => assert.fail('Nothing has changed.'));
    await deliver();
  });
});
