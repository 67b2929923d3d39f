import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import * as yup from 'yup';
import {serverMessageFor} from '../../../src/binding/server-errors/control-message.js';
import {createForm} from '../../../src/form/create-form.js';

const NAMES = 'title type message detail status instance code error name path source target email'.split(' ');
const TICKET = {
  properties: {
    ...Object.fromEntries(NAMES.map((name) => [name, {}])),
    lines: {items: {properties: {price: {}}}},
  },
};
const VALUE = {title: '', lines: [{price: 1}, {price: 0}]};

/** Each message of a response, after the pointer of the field that shows it. */
async function shownFor(response) {
  const form = createForm(TICKET, {value: VALUE});
  await form.submit(() => response);
  return form.issues.map(({path, message}) => `/${path.join('/')} ${message}`);
}

describe("a model whose properties have the names of an envelope's members", () => {
  const TYPE = 'https://example.com/conflict';

  for (const response of [
    {type: TYPE, title: 'No'},
    {type: 'conflict', title: 'No'},
    {type: TYPE, title: 'Conflict', status: 409, detail: 'No', instance: '/tickets/7'},
    {type: TYPE, title: 'No', email: 'ada@example.com'},
    {Title: 'No', Status: 409},
    {Message: 'No'},
    {status: 'error', message: 'No'},
    {code: 'CONFLICT', message: 'No'},
    {name: 'ConflictError', message: 'No'},
    {error: 'No'},
    {error: {code: 'Conflict', message: 'No'}},
    {statusCode: 400, message: ['No']},
    {status: 400, error: 'No', path: '/tickets'},
  ]) {
    it(`shows ${JSON.stringify(response)} on no field`, async () => {
      assert.deepEqual(await shownFor(response), ['/ No']);
      for (const name of NAMES) assert.equal(serverMessageFor(response, name, 'en'), undefined, name);
    });
  }

  it('shows no member of a problem that has no words', async () => {
    assert.deepEqual(await shownFor({type: 'about:blank', status: 404}), [
      '/ The server did not accept this',
    ]);
  });

  it('still shows the errors of those properties', async () => {
    for (const response of [
      {title: ['Short'], type: ['Odd']},
      {status: 400, title: ['Short'], type: ['Odd']},
      {type: TYPE, title: 'Invalid', errors: {Title: 'Short', Type: 'Odd'}},
      {Message: 'Invalid', ModelState: {'ticket.Title': ['Short'], 'ticket.Type': ['Odd']}},
    ])
      assert.deepEqual(await shownFor(response), ['/title Short', '/type Odd'], JSON.stringify(response));
    assert.deepEqual(await shownFor({title: 'Short', name: 'Taken'}), ['/title Short', '/name Taken']);
  });
});

describe('a response that is one error', () => {
  const schema = yup.object({lines: yup.array(yup.object({price: yup.number().min(1, 'Low')}))});

  for (const abortEarly of [true, false]) {
    it(`is on its field from Yup with abortEarly: ${abortEarly}, as it is thrown, sent or wrapped`, async () => {
      const thrown = await schema.validate(VALUE, {abortEarly}).catch((error) => error);
      const sent = JSON.parse(JSON.stringify(thrown));
      for (const response of [thrown, sent, {error: sent}, {errors: sent}])
        assert.deepEqual(await shownFor(response), ['/lines/1/price Low']);
      assert.equal(serverMessageFor(sent, 'lines[1].price', 'en'), 'Low');
    });
  }

  for (const [source, response] of Object.entries({
    "OData's target": {error: {code: 'Range', message: 'Low', target: 'Lines[1].Price'}},
    "OData's target with slashes": {
      error: {code: 'Range', message: 'Low', target: 'Lines/1/Price', details: []},
    },
    'JSON:API': {
      status: '422',
      title: 'Invalid',
      detail: 'Low',
      source: {pointer: '/data/attributes/lines/1/price'},
    },
    'RFC 9457': {detail: 'Low', pointer: '#/lines/1/price'},
    zod: {code: 'too_small', message: 'Low', path: ['lines', 1, 'price']},
    Stripe: {error: {type: 'invalid_request_error', message: 'Low', param: 'lines[1][price]'}},
  })) {
    it(`is on its field from ${source}`, async () => {
      assert.deepEqual(await shownFor(response), ['/lines/1/price Low']);
    });
  }

  it('keeps its own target beside those of its details', async () => {
    const details = [{code: 'Range', message: 'Low', target: 'Lines/1/Price'}];
    assert.deepEqual(await shownFor({error: {code: 'Length', message: 'Short', target: 'Title', details}}), [
      '/title Short',
      '/lines/1/price Low',
    ]);
  });
});
