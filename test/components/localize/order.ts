import {fixture, html} from '@open-wc/testing';
import {deep, deepAll, settle, textOf} from '../../support/browser.js';

export const ORDER = {
  title: 'Order',
  type: 'object',
  properties: {
    customerName: {
      type: 'string',
      minLength: 3,
      description: 'As on the invoice',
      'x-placeholder': 'Full name',
      'x-group': 'Buyer',
    },
    code: {type: 'string', pattern: '^[A-Z]+$', 'x-messages': {pattern: 'Capitals only'}},
    total: {type: 'number', format: 'currency', 'x-currency': 'EUR'},
    status: {$ref: '#/$defs/Status'},
  },
  required: ['status'],
  $defs: {Status: {type: 'integer', enum: [1, 2], 'x-enumNames': ['Open', 'OnHold']}},
};

export const GERMAN = {
  'Order.customerName': 'Kundenname',
  'Order.customerName.description': 'Wie auf der Rechnung',
  'Order.customerName.placeholder': 'Vor- und Nachname',
  Buyer: 'Käufer',
  'Capitals only': 'Nur Großbuchstaben',
  Status_OnHold: 'Zurückgestellt',
};

export async function orderEditor(lang = '', value = {status: 2}) {
  const editor = await fixture(
    html`<model-editor lang=${lang} .schema=${ORDER} .value=${value}></model-editor>`,
  );
  await settle();
  return editor;
}

export const fieldOf = (editor, name) => deep(editor, `[data-path="/${name}"]`);

export const labelOf = (editor, name) => textOf(deep(fieldOf(editor, name), '[part~=label]'));

export const chosenStatus = (editor) =>
  textOf(deepAll(fieldOf(editor, 'status'), 'option').find((option) => option.selected));
