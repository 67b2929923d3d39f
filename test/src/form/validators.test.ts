import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {z} from 'zod';
import {createForm} from '../../../src/core-node.js';
import {ann, deferred, ORDER, settled} from '../../support/orders.js';
import {objectOf, STRING} from '../../support/schemas.js';

const messages = (form) => form.issues.map(({message}) => message);

describe('a validator', () => {
  it('runs for any item that it watches with *, and for nothing else', (test) => {
    const validate = test.mock.fn();
    const form = createForm(ORDER, {value: ann(), validators: [{watch: ['/lines/*/sku'], validate}]});
    const callsAfter = (action) => (action(), validate.mock.callCount());
    assert.deepEqual(
      [
        callsAfter(() => form.field('/lines/1/count').setText('5')),
        callsAfter(() => form.field('/lines/1/sku').setText('mug')),
        callsAfter(() => form.field('/lines').remove(0)),
      ],
      [1, 2, 3],
    );
  });

  it('makes the field that it watches pending, and no other', async () => {
    const check = deferred();
    const form = createForm(ORDER, {
      value: ann(),
      validators: [{watch: ['/customer'], validate: () => check.promise}],
    });
    const pendingAt = () => ['', '/customer', '/note'].map((pointer) => form.field(pointer).pending);
    assert.deepEqual(pendingAt(), [true, true, false]);
    check.resolve();
    await settled();
    assert.deepEqual(pendingAt(), [false, false, false]);
  });

  it('waits for a pause in typing with debounce, but not at a submit', async (test) => {
    test.mock.timers.enable({apis: ['setTimeout']});
    const asked = [];
    const validate = ({customer}) => void asked.push(customer);
    const form = createForm(ORDER, {value: ann(), validators: [{validate, debounce: 300}]});
    for (const text of ['E', 'Ev', 'Eve']) {
      form.field('/customer').setText(text);
      test.mock.timers.tick(299);
    }
    assert.deepEqual([asked, form.pending], [[], true]);
    test.mock.timers.tick(1);
    assert.deepEqual([asked, form.pending], [['Eve'], false]);
    form.field('/customer').setText('Zoe');
    assert.deepEqual([await form.validate(), asked], [true, ['Eve', 'Zoe']]);
  });

  it('is called when it replaces one with the same source text', async () => {
    const saying = (message) => async () => await message;
    const form = createForm(ORDER, {value: ann()});
    for (const message of ['One', 'Two', 'Three']) {
      form.configure({validators: [saying(message)]});
      await settled();
      assert.deepEqual(messages(form), [message]);
    }
  });

  it('comes to rest when a listener replaces it on every change', async () => {
    const form = createForm(ORDER, {value: ann()});
    let calls = 0;
    const render = () => form.configure({validators: [async () => `Call ${await ++calls}`]});
    form.subscribe(render);
    render();
    await settled();
    assert.deepEqual([calls <= 10, form.pending], [true, false]);
  });
});

describe('a check whose request fails', () => {
  const forms = {
    validator: (ask) =>
      createForm(objectOf({name: STRING}), {
        value: {name: 'Ann'},
        validators: [async () => void (await ask())],
      }),
    'Standard Schema': (ask) => {
      const {'~standard': standard} = z.object({name: z.string()});
      const validate = async (value) => (await ask()) && standard.validate(value);
      return createForm({'~standard': {...standard, validate}}, {value: {name: 'Ann'}});
    },
  };
  for (const [kind, formWith] of Object.entries(forms))
    it(`says so plainly, and is asked again at the next submit: a ${kind}`, async () => {
      let isOnline = false;
      const form = formWith(async () => {
        await settled();
        if (!isOnline) throw new TypeError('Failed to fetch');
        return true;
      });
      assert.equal(await form.submit(() => undefined), false);
      assert.deepEqual(messages(form), ['This could not be checked. Try again.']);
      assert.equal(form.issues[0].params.cause, 'Failed to fetch');
      isOnline = true;
      assert.deepEqual([await form.submit(() => undefined), form.issues], [true, []]);
    });
});

describe('an issue that an edit causes on another field', () => {
  const PERIOD = objectOf({from: {type: 'integer'}, to: {type: 'integer'}, code: {...STRING, minLength: 3}});
  const inOrder = ({from, to = 0}) => from > to && {path: '/to', message: 'Too early'};
  const errors = (form) => ['/to', '/code'].map((pointer) => form.field(pointer).error);

  for (const [kind, validator] of [
    ['at once', inOrder],
    ['later', async (value) => inOrder(await value)],
  ])
    it(`shows when the edited field is left, with a result that comes ${kind}`, async () => {
      const form = createForm(PERIOD, {value: {from: 1, to: 5, code: 'x'}, validators: [validator]});
      await settled();
      form.field('/from').setText('9');
      assert.deepEqual(errors(form), [undefined, undefined]);
      form.field('/from').blur();
      await settled();
      assert.deepEqual(errors(form), ['Too early', undefined]);
    });

  it('waits while that field has not been filled in', () => {
    const form = createForm(PERIOD, {validators: [inOrder]});
    form.field('/from').setText('9');
    form.field('/from').blur();
    assert.deepEqual([messages(form), errors(form)], [['Too early'], [undefined, undefined]]);
  });
});
