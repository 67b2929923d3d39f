import assert from 'node:assert/strict';
import {after, before, describe, it} from 'node:test';
import {ORDER, shownFor} from '../../support/refused-order.js';
import {startApp} from '../dotnet.js';
import {NEEDS_DOTNET, run} from '../toolchains.js';

/** Debian's Python, which has Debian's packages. */
const PYTHON = '/usr/bin/python3';
const JARS =
  'spring3-context spring3-beans spring3-core commons-logging jackson-core jackson-databind jackson-annotations'
    .split(' ')
    .map((name) => `/usr/share/java/${name}.jar`);

const responseOf = (program, ...parameters) =>
  JSON.parse(run(program, parameters, {input: JSON.stringify(ORDER), cwd: import.meta.dirname}));

it("puts Django REST framework's nested errors on their fields, as texts and with their codes", () => {
  const {errors, details} = responseOf(PYTHON, 'rest_framework_order.py');
  const expected = [
    '/title This field may not be blank.',
    '/address We do not deliver there.',
    '/lines/1/unitPrice Ensure this value is greater than or equal to 1.',
    '/tags/1 Ensure this field has no more than 3 characters.',
  ];
  assert.deepEqual(shownFor(errors), expected);
  assert.deepEqual(shownFor(details), expected);
});

it("puts FastAPI's errors on their fields, past a branch that is named like a property", () => {
  const pointers = shownFor(responseOf(PYTHON, 'fastapi_order.py')).map((shown) => shown.split(' ')[0]);
  assert.deepEqual(pointers, ['/lines/1/unitPrice', '/payment/cvc']);
});

it("puts Rails' errors on their fields, and finds words for its details", () => {
  const {errors, details} = responseOf('ruby', 'rails_order.rb');
  assert.deepEqual(shownFor(errors), [
    "/title can't be blank",
    '/email is invalid',
    '/email is too short (minimum is 6 characters)',
    '/count must be greater than 0',
    '/ The shop is closed',
  ]);
  assert.deepEqual(shownFor(details), [
    '/title This field is required',
    '/email Invalid',
    '/email Enter at least 6 characters',
    '/count Enter more than 0',
    '/ Closed',
  ]);
});

it("puts Symfony's violations on their fields", () => {
  assert.deepEqual(shownFor(responseOf('php', 'symfony-order.php')), [
    '/title This value should not be blank.',
    '/lines/1/unitPrice This value should be positive.',
  ]);
});

it("puts Laravel's errors on their fields", () => {
  assert.deepEqual(shownFor(responseOf('php', 'laravel-order.php')), [
    '/title Give a title.',
    '/lines/1/unitPrice Give at least 1.',
  ]);
});

it("puts Spring's errors on their fields", () => {
  assert.deepEqual(shownFor(responseOf('java', '-cp', JARS.join(':'), 'SpringOrder.java')), [
    '/title must not be blank',
    '/lines/1/unitPrice must be at least 1',
    '/ The shop is closed',
  ]);
});

describe('ASP.NET Core', NEEDS_DOTNET, () => {
  const IDENTITY = [
    "/email Email 'ada' is already taken.",
    '/password Passwords must be at least 8 characters.',
    '/ Optimistic concurrency failure, object has been modified.',
  ];
  let app;
  before(async () => (app = await startApp('test/servers/errors/dotnet/Errors.csproj')));
  after(() => app?.stop());

  for (const [subject, path, expected] of [
    [
      "MVC's errors, with a dictionary's entry by its position",
      '/mvc',
      [
        '/title The Title field is required.',
        '/lines/1/unitPrice The field UnitPrice must be between 1 and 100.',
        '/prices/eu/unitPrice The field UnitPrice must be between 1 and 100.',
      ],
    ],
    [
      "FluentValidation's result",
      '/fluent',
      ["/title 'Title' must not be empty.", "/lines/1/unitPrice 'Unit Price' must be greater than '0'."],
    ],
    ["Identity's result", '/identity', IDENTITY],
    ["Identity's codes in a validation problem", '/identity-problem', IDENTITY],
    ["a problem's detail, and none of its other members", '/problem', ['/ Your credit is used up.']],
  ]) {
    it(`shows ${subject}`, async () => {
      const headers = {'content-type': 'application/json'};
      const response = await fetch(app.origin + path, {method: 'POST', headers, body: JSON.stringify(ORDER)});
      assert.deepEqual(shownFor(await response.json()), expected);
    });
  }
});
