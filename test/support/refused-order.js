import {readServerErrors} from '../../src/binding/server-errors/model-issues.js';
import {openSchema} from '../../src/schema/documents/open-schema.js';
import {readField} from '../../src/schema/read-field.js';
import {messageFor} from '../../src/validation/messages/messages.js';

const LINE = {properties: {unitPrice: {}}};

const field = readField([
  openSchema({
    properties: {
      title: {},
      email: {},
      password: {},
      count: {},
      address: {properties: {city: {}, title: {}}},
      lines: {items: LINE},
      tags: {items: {}},
      prices: {additionalProperties: LINE},
      payment: {
        oneOf: [
          {properties: {kind: {const: 'card'}, card: {}, cvc: {}}},
          {properties: {kind: {const: 'cash'}}},
        ],
      },
    },
  }),
]);

/** An order with something wrong in each part. */
export const ORDER = {
  title: '',
  email: 'ada',
  count: 0,
  address: {city: 'Atlantis'},
  lines: [{unitPrice: 5}, {unitPrice: 0}],
  tags: ['new', 'urgent'],
  prices: {us: {unitPrice: 2}, eu: {unitPrice: 0}},
  payment: {kind: 'card', card: '4242', cvc: '1'},
};

/** Each message of a response about that order, after the pointer of the field that shows it. */
export const shownFor = (response) =>
  readServerErrors(response, field, ORDER, 'order').map(
    (issue) => `/${issue.path.join('/')} ${issue.message || messageFor(issue, 'en')}`,
  );
