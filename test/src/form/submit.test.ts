import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {z} from 'zod';
import {createForm} from '../../../src/core-node.js';
import {ann, bob, deferred, ORDER, settled} from '../../support/orders.js';

/** Starts to submit Ann's order to a server that has yet to reply. */
async function sending(options = {}) {
  const form = createForm(ORDER, {value: ann(), ...options});
  const server = deferred();
  const sent = [];
  form.field('/customer').setText('Anna');
  const result = form.submit((value) => (sent.push(value), server.promise));
  await settled();
  const reply = (errors?) => (server.resolve(errors), result);
  return {form, sent, result, reply, server};
}

describe('submit', () => {
  it('shows the errors of an invalid value, and sends nothing', async (test) => {
    const form = createForm(ORDER);
    const handler = test.mock.fn();
    assert.deepEqual([await form.submit(handler), handler.mock.callCount()], [false, 0]);
    assert.deepEqual(
      [form.field('/customer').hasErrors, form.submitCount, form.submitting],
      [true, 1, false],
    );
  });

  it('makes the value that was sent the loaded one', async () => {
    const {form, sent, reply} = await sending();
    assert.deepEqual([form.submitting, form.dirty, sent], [true, true, [{...ann(), customer: 'Anna'}]]);
    assert.deepEqual([await reply(), form.submitting, form.dirty], [true, false, false]);
    form.field('/customer').setText('Eve');
    form.reset();
    assert.deepEqual([form.value.customer, form.submitCount], ['Anna', 0]);
  });

  it('joins one that is under way', async (test) => {
    const {form, reply} = await sending();
    const handler = test.mock.fn();
    const second = form.submit(handler);
    await reply();
    assert.deepEqual([await second, handler.mock.callCount(), form.submitCount], [true, 0, 1]);
  });

  it('leaves an edit dirty that was made meanwhile', async () => {
    const {form, reply} = await sending();
    form.field('/lines').move(1, 0);
    form.field('/lines/0/sku').setText('mug');
    await reply();
    const dirtyAt = (pointer) => form.field(pointer).dirty;
    assert.deepEqual(['', '/customer', '/lines/0/sku', '/lines/1'].map(dirtyAt), [true, false, true, false]);
    assert.equal(form.field('/lines/0/sku').loadedValue, 'cup');
  });

  it('shows the server’s errors, and sends again when another field is corrected or none', async () => {
    const {form, reply} = await sending();
    assert.equal(await reply({customer: ['Changed by someone else']}), false);
    assert.deepEqual([form.field('/customer').error, form.dirty], ['Changed by someone else', true]);
    form.field('/note').setText('Again');
    assert.equal(form.field('/customer').error, 'Changed by someone else');
    assert.deepEqual([await form.submit(() => undefined), form.issues], [true, []]);
  });

  it('puts a late error on the row that was sent, and drops one whose value has gone', async () => {
    const {form, reply} = await sending();
    form.field('/lines').move(0, 1);
    form.field('/customer').setText('Eve');
    await reply({'lines[0].sku': ['Sold out'], customer: ['Unknown']});
    assert.deepEqual(
      form.issues.map(({path, message}) => [path, message]),
      [[['lines', 1, 'sku'], 'Sold out']],
    );
  });

  it('throws what its handler throws, loses nothing, and can be tried again', async () => {
    const {form, result, server} = await sending();
    server.reject(new Error('Offline'));
    await assert.rejects(result, /Offline/);
    assert.deepEqual([form.value.customer, form.dirty, form.submitting], ['Anna', true, false]);
    assert.equal(await form.submit(() => null), true);
  });

  for (const errors of [undefined, {customer: ['Unknown']}])
    it(`leaves the next record alone when the last one is ${errors ? 'refused' : 'saved'} late`, async () => {
      const {form, reply} = await sending();
      form.reset(bob());
      assert.equal(form.submitting, false);
      assert.equal(await reply(errors), !errors);
      form.reset();
      assert.deepEqual([form.value, form.issues], [bob(), []]);
    });

  it('does not send the next record for a submit that was still validating the last', async () => {
    const check = deferred();
    const {form, sent, result} = await sending({validators: [() => check.promise]});
    form.reset(bob());
    check.resolve();
    assert.deepEqual([await result, sent], [false, []]);
  });

  it('reads a response of fetch, which has failed whatever its body is', async () => {
    const form = createForm(ORDER, {value: ann()});
    const after = async (response) => [
      await form.submit(() => response),
      ...form.issues.map(({message}) => message),
    ];
    assert.deepEqual(await after(Response.json({customer: ['No']}, {status: 400})), [false, 'No']);
    for (const body of ['{}', '<h1>Oops</h1>'])
      assert.deepEqual(await after(new Response(body, {status: 500})), [
        false,
        'The server did not accept this',
      ]);
    assert.deepEqual(await after(Response.json(ann())), [true]);
  });

  it('keeps its value from a handler that changes what it is given', async () => {
    const form = createForm(ORDER, {value: ann()});
    await form.submit((order) => void delete order.pay.pin);
    assert.deepEqual(form.value, ann());
  });

  it('sends a key that is still being typed', async () => {
    const form = createForm({type: 'object', additionalProperties: {type: 'integer'}}, {value: {a: 1}});
    form.field('/a').keyInput.setText('b', false);
    let sent;
    await form.submit((value) => void (sent = value));
    assert.deepEqual([sent, form.dirty], [{b: 1}, false]);
  });

  it('gives its handler a Standard Schema’s output', async () => {
    const form = createForm(z.object({tags: z.string().transform((text) => text.split(','))}), {
      value: {tags: 'a,b'},
    });
    let output;
    await form.submit((value) => void (output = value));
    assert.deepEqual([output, form.value, form.dirty], [{tags: ['a', 'b']}, {tags: 'a,b'}, false]);
  });
});
