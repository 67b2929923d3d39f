import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {Ajv} from 'ajv';
import {Min, MinLength, validateSync, ValidateNested} from 'class-validator';
import {body, validationResult} from 'express-validator';
import * as v from 'valibot';
import {z} from 'zod';
import {serverMessageFor} from '../../../src/binding/server-errors/control-message.js';
import {ORDER, shownFor} from '../../support/refused-order.js';

const sent = (response) => shownFor(JSON.parse(JSON.stringify(response)));
const BOTH = ['/title Short', '/lines/1/unitPrice Low'];

describe('the responses of real libraries', () => {
  const {error} = z
    .object({
      title: z.string().min(1, 'Short'),
      lines: z.array(z.object({unitPrice: z.number().min(1, 'Low')})),
    })
    .refine(() => false, 'Closed')
    .safeParse(ORDER);

  it("reads zod's issues, tree and formatted error, bare or under a name", () => {
    for (const errors of [error.issues, z.treeifyError(error), z.formatError(error)]) {
      for (const response of [
        errors,
        {errors},
        {message: 'Invalid', errors},
        {success: false, error: errors},
      ])
        assert.deepEqual(sent(response).sort(), ['/ Closed', ...BOTH].sort(), JSON.stringify(response));
    }
  });

  it("reads zod's flattened error", () => {
    const errors = z.flattenError(error);
    assert.deepEqual(sent(errors), ['/ Closed', '/title Short', '/lines Low']);
    assert.deepEqual(sent({errors}), ['/ Closed', '/title Short', '/lines Low']);
  });

  it('reads a zod error that was sent whole, with its issues as JSON in its message', () => {
    assert.deepEqual(sent({success: false, error}), [...BOTH, '/ Closed']);
  });

  it("reads valibot's issues, its result and its flattened issues", () => {
    const line = v.object({unitPrice: v.pipe(v.number(), v.minValue(1, 'Low'))});
    const result = v.safeParse(
      v.object({title: v.pipe(v.string(), v.minLength(1, 'Short')), lines: v.array(line)}),
      ORDER,
    );
    for (const response of [result.issues, result, v.flatten(result.issues)])
      assert.deepEqual(sent(response), BOTH);
  });

  it("reads Ajv's errors, and puts a missing property's on that property", () => {
    const ajv = new Ajv({allErrors: true, strict: false});
    ajv.validate(
      {required: ['password'], properties: {lines: {items: {properties: {unitPrice: {minimum: 1}}}}}},
      ORDER,
    );
    const expected = ["/password must have required property 'password'", '/lines/1/unitPrice must be >= 1'];
    assert.deepEqual(sent(ajv.errors), expected);
    assert.deepEqual(sent({errors: ajv.errors}), expected);
  });

  it("reads express-validator's errors, listed or mapped", async () => {
    const request = {body: ORDER};
    await body('title', 'Short').notEmpty().run(request);
    await body('lines.*.unitPrice', 'Low').isInt({min: 1}).run(request);
    const result = validationResult(request);
    for (const response of [{errors: result.array()}, result.mapped(), {errors: result.mapped()}])
      assert.deepEqual(sent(response), BOTH);
  });

  it("reads class-validator's tree, and not the values in it", () => {
    class Line {
      unitPrice;
    }
    class Order {
      title;
      lines;
    }
    Min(1, {message: 'Low'})(Line.prototype, 'unitPrice');
    MinLength(1, {message: 'Short'})(Order.prototype, 'title');
    ValidateNested()(Order.prototype, 'lines');
    const lines = ORDER.lines.map((line) => Object.assign(new Line(), line));
    const errors = validateSync(Object.assign(new Order(), ORDER, {lines}));
    for (const response of [errors, {errors}, {statusCode: 400, message: errors, error: 'Bad Request'}])
      assert.deepEqual(sent(response), BOTH);
  });
});

describe('responses as their specifications have them', () => {
  for (const [source, response, expected = BOTH] of [
    ['an envelope', {success: false, data: {errors: {title: ['Short'], 'lines.1.unitPrice': ['Low']}}}],
    [
      'a GraphQL error that has no path',
      {errors: [{message: 'Short', extensions: {field: 'title'}}]},
      ['/title Short'],
    ],
    [
      'RFC 9457',
      {
        title: 'Invalid',
        errors: [
          {detail: 'Short', pointer: '#/title'},
          {detail: 'Low', pointer: '#/lines/1/unit%50rice'},
        ],
      },
    ],
    [
      'RFC 7807',
      {
        title: 'Invalid',
        'invalid-params': [
          {name: 'title', reason: 'Short'},
          {name: 'lines[1].unitPrice', reason: 'Low'},
        ],
      },
    ],
    [
      'JSON:API',
      {
        errors: [
          {status: '422', title: 'Invalid', detail: 'Short', source: {pointer: '/data/attributes/title'}},
          {title: 'Low', source: {pointer: '/data/attributes/lines/1/unit-price'}},
          {title: 'Closed', source: {pointer: '/data'}},
        ],
      },
      [...BOTH, '/ Closed'],
    ],
    [
      'Web API 2',
      {
        Message: 'The request is invalid.',
        ModelState: {'model.Title': ['Short'], 'model.Lines[1].UnitPrice': ['Low']},
      },
    ],
    [
      '.NET in its own case',
      {
        Errors: [
          {PropertyName: 'Title', ErrorMessage: 'Short'},
          {PropertyName: 'Lines[1].UnitPrice', ErrorMessage: 'Low'},
        ],
      },
    ],
    [
      'NestJS',
      {statusCode: 400, message: ['lines.1.unitPrice must be positive', 'Closed'], error: 'Bad Request'},
      ['/lines/1/unitPrice lines.1.unitPrice must be positive', '/ Closed'],
    ],
    [
      'Yup',
      {
        name: 'ValidationError',
        errors: ['Short', 'Low'],
        inner: [
          {path: 'title', message: 'Short'},
          {path: 'lines[1].unitPrice', message: 'Low'},
        ],
      },
    ],
    [
      'OData',
      {
        error: {
          code: 'BadRequest',
          message: 'Invalid',
          details: [
            {target: 'title', message: 'Short'},
            {target: 'lines[1].unitPrice', message: 'Low'},
          ],
        },
      },
    ],
    [
      'texts by field',
      {title: 'Short', email: 'Taken', address: {title: 'Odd'}},
      ['/title Short', '/email Taken', '/address/title Odd'],
    ],
    [
      'pydantic 2, where a tag is also a property',
      [
        {loc: ['payment', 'card', 'card'], msg: 'Short'},
        {loc: ['body', 'payment', 'card', 'cvc'], msg: 'Few'},
        {loc: ['body', 'payment', 'card'], msg: 'Expired'},
      ],
      ['/payment/card Short', '/payment/cvc Few', '/payment Expired'],
    ],
    [
      "a dictionary's key by its position",
      {errors: {'Order.Prices[0].Key': ['Unknown']}},
      ['/prices/us Unknown'],
    ],
  ])
    it(`reads ${source}`, () => assert.deepEqual(shownFor(response), expected));
});

describe('a response that names no field', () => {
  const GENERAL = 'The server did not accept this';
  for (const [source, response, message] of [
    [
      'a problem with members of its own',
      {type: 'https://example.com/credit', title: 'No credit', balance: 30, accounts: ['/accounts/7']},
      'No credit',
    ],
    [
      "Spring Boot's default body",
      {timestamp: '2026-01-01T00:00:00Z', status: 400, error: 'Bad Request', path: '/orders'},
      'Bad Request',
    ],
    ['a wrapped message', {error: {code: 409, message: 'Sold out', status: 'ABORTED'}}, 'Sold out'],
    ['a plain text', 'Bad Gateway', 'Bad Gateway'],
    [
      'a shape that nobody knows',
      {ticket: 'A-17', at: '2026-01-01', links: ['https://example.com']},
      GENERAL,
    ],
    ['a status alone', {status: 500, errors: []}, GENERAL],
    ['a refusal with no words', {ok: false}, GENERAL],
    ['errors with no words', {errors: [{code: 17}]}, GENERAL],
  ])
    it(`gives one message for ${source}`, () => assert.deepEqual(shownFor(response), [`/ ${message}`]));

  it('gives none for a response that says that all is well', () => {
    for (const response of [
      {value: ORDER, issues: []},
      {isValid: true, errors: []},
      {formErrors: [], fieldErrors: {}},
    ])
      assert.deepEqual(shownFor(response), [], JSON.stringify(response));
  });

  it('ends on a response that holds itself', () => {
    const errors = {title: ['Short']};
    Object.assign(errors, {address: errors, lines: errors});
    assert.deepEqual(shownFor({errors}), ['/title Short']);
  });
});

it('gives a single control the message under its own name, with or without the first part', () => {
  const errors = {
    'Order.Total': ['Low'],
    'Lines[0].Price': ['High'],
    'Order.Tags[1]': ['Odd'],
    '': ['Closed'],
  };
  const messageOf = (name, response = {errors}) => serverMessageFor(response, name, 'en');
  assert.deepEqual(
    ['order.total', 'Order.Lines[0].Price', 'Order.Tags', 'Price', 'Order.Lines[1].Price', ''].map((name) =>
      messageOf(name),
    ),
    ['Low', 'High', 'Odd', undefined, undefined, undefined],
  );
  assert.equal(messageOf('total', ['Low']), 'Low');
  assert.equal(messageOf('total', {total: [{error: 'greater_than', count: 0}]}), 'Enter more than 0');
});
