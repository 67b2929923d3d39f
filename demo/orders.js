import {element} from './element.js';
import {listOrders, orderSchema, saveOrder} from './orders/store.js';
import './shell.js';
import {onSwitch, translate} from './translate.js';

const editor = document.querySelector('model-editor');
const status = document.querySelector('#status');

editor.schema = orderSchema;
const {engine} = editor;

function showOrders() {
  const orders = listOrders();
  document.querySelector('#saved').textContent = JSON.stringify(orders, null, 2);
  orders.forEach(({id, customer}, index) =>
    Object.assign(buttons[index], {textContent: `${id} · ${customer}`, ariaPressed: id === engine.value.id}),
  );
}

function showStatus() {
  status.textContent = translate(engine.submitting ? 'Saving…' : engine.dirty ? 'Unsaved changes' : 'Saved');
}

function open(id) {
  // An order is dirty until the server has taken it.
  if (engine.dirty && !confirm(translate('Discard your unsaved changes?'))) return;
  engine.reset(listOrders().find((order) => order.id === id));
  showOrders();
}

const buttons = listOrders().map(({id}) => element('button', {className: 'action', onclick: () => open(id)}));
document.querySelector('#records').append(...buttons);

editor.addEventListener('state-change', showStatus);
editor.form.addEventListener('submit', async (event) => {
  event.preventDefault();
  await engine.submit(async (order) => (await saveOrder(order, translate)).errors);
  showOrders();
});

open(1);
onSwitch(showStatus);
