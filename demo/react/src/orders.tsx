import {useForm} from 'editorfor/react';
import {useState, type SyntheticEvent} from 'react';
import {listOrders, orderSchema, saveOrder, type Order} from '../../orders/store';
import {Field} from './field';

/** An editor for a list of records, in the app's own markup. */
export function Orders() {
  const [orders, setOrders] = useState(listOrders);
  const form = useForm<Order>(orderSchema, {value: orders[0], locale: 'en-US'});
  const openId = form.field('/id')?.value;

  function open(order: Order) {
    // An order is dirty until the server has taken it.
    if (!form.dirty || confirm('Discard your unsaved changes?')) form.reset(order);
  }

  async function save(event: SyntheticEvent) {
    event.preventDefault();
    await form.submit(async (order) => (await saveOrder(order)).errors);
    setOrders(listOrders());
  }

  return (
    <>
      <h1>Orders</h1>
      <p id="records" role="group" aria-label="Orders">
        {orders.map((order) => (
          <button key={order.id} aria-pressed={order.id === openId} onClick={() => open(order)}>
            {order.id} · {order.customer}
          </button>
        ))}
      </p>
      <form id="order" onSubmit={save}>
        <Field form={form} pointer="" />
        <p>
          <button>Save</button>
          <button type="button" onClick={() => form.reset()}>
            Reset
          </button>
          <span id="status" role="status">
            {form.submitting ? 'Saving…' : form.dirty ? 'Unsaved changes' : 'Saved'}
          </span>
        </p>
      </form>
      <pre id="saved">{JSON.stringify(orders, null, 2)}</pre>
    </>
  );
}
