// The schema of an order, and a stand-in for the server that keeps orders. The HTML page and the React app share them.

export const orderSchema = {
  title: 'Order',
  type: 'object',
  required: ['customer', 'payment', 'lines'],
  properties: {
    id: {type: 'integer', title: 'Order number', readOnly: true},
    customer: {type: 'string', minLength: 2},
    gift: {type: 'boolean', title: 'Send as a gift'},
    payment: {
      oneOf: [
        {
          title: 'Invoice',
          type: 'object',
          required: ['method'],
          properties: {method: {const: 'invoice'}, reference: {type: 'string'}},
        },
        {
          title: 'Voucher',
          type: 'object',
          required: ['method'],
          properties: {method: {const: 'voucher'}, code: {type: 'string', format: 'password'}},
        },
      ],
    },
    lines: {
      type: 'array',
      minItems: 1,
      'x-template': 'table',
      items: {
        title: 'Line',
        type: 'object',
        required: ['item', 'price'],
        properties: {
          item: {type: 'string'},
          price: {type: 'string', format: 'currency', 'x-currency': 'EUR'},
        },
      },
    },
  },
  if: {properties: {gift: {const: true}}, required: ['gift']},
  then: {properties: {giftMessage: {type: 'string'}}},
};

const orders = new Map(
  [
    {
      id: 1,
      customer: 'Ann',
      gift: true,
      giftMessage: 'With love from Ann',
      payment: {method: 'voucher', code: 'Ann-4711'},
      lines: [
        {item: 'Teapot for Ann', price: '39.00'},
        {item: 'Cups for Ann', price: '24.50'},
      ],
    },
    {
      id: 2,
      customer: 'Bob',
      gift: false,
      payment: {method: 'invoice', reference: 'Bob, office'},
      lines: [{item: 'Desk lamp for Bob', price: '89.90'}],
    },
    {
      id: 3,
      customer: 'Cai',
      gift: false,
      payment: {method: 'invoice'},
      lines: [{item: 'Rug for Cai', price: '1250.00'}],
    },
  ].map((order) => [order.id, order]),
);

export const listOrders = () => structuredClone([...orders.values()]);

/** Stores an order after a moment, or refuses it with errors as ASP.NET Core words them. */
export async function saveOrder(order, translate = (text) => text) {
  await new Promise((resolve) => setTimeout(resolve, 300));
  const index = order.lines.findIndex(({item}) => /unicorn/i.test(item));
  if (index >= 0) return {errors: {[`Lines[${index}].Item`]: [translate('This is out of stock')]}};
  orders.set(order.id, structuredClone(order));
  return {};
}
