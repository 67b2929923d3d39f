import {objectOf, STRING} from './schemas.js';

/** An order with all that a form keeps beside its value: a hidden field, a branch, a secret and rows. */
export const ORDER = objectOf(
  {
    id: {type: 'integer', readOnly: true},
    customer: {...STRING, minLength: 2},
    gift: {type: 'boolean'},
    pay: {
      oneOf: [
        objectOf({by: {const: 'card'}, pin: {...STRING, format: 'password'}}),
        objectOf({by: {const: 'cash'}}),
      ],
    },
    lines: {type: 'array', items: objectOf({sku: STRING, count: {type: 'integer', default: 1}})},
  },
  {
    required: ['customer'],
    if: {properties: {gift: {const: true}}, required: ['gift']},
    then: {properties: {note: STRING}},
  },
);

export const ann = () => ({
  id: 1,
  customer: 'Ann',
  gift: true,
  note: 'From Ann',
  pay: {by: 'card', pin: '1234'},
  lines: [
    {sku: 'tea', count: 1},
    {sku: 'cup', count: 2},
  ],
});

export const bob = () => ({
  id: 2,
  customer: 'Bob',
  gift: false,
  pay: {by: 'cash'},
  lines: [{sku: 'cup', count: 2}],
});

/** A promise, with the functions that settle it. */
export function deferred() {
  const made = {};
  return Object.assign(made, {
    promise: new Promise((resolve, reject) => Object.assign(made, {resolve, reject})),
  });
}

/** Lets every promise that can settle do so. */
export const settled = () => new Promise((resolve) => setTimeout(resolve));
