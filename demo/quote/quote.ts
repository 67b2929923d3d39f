// The model that the React, Vue and Angular apps all edit.

export interface Order {
  customer?: string;
  total?: string;
  lines?: {item?: string; quantity?: number}[];
}

export interface Quote {
  price: string | null;
  priority: number | null;
  channels: string[];
  gift: boolean | null;
  order: Order | null;
}

export const emptyQuote = (): Quote => ({price: null, priority: null, channels: [], gift: null, order: {}});

export const savedQuote = (): Quote => ({
  price: '1234.50',
  priority: 2,
  channels: ['Post'],
  gift: true,
  order: {customer: 'Ada', total: '99.00', lines: [{item: 'Ink', quantity: 3}]},
});

/** A new object on each call, as a schema written inside a template is. */
export const orderSchema = () => ({
  type: 'object',
  properties: {
    customer: {type: 'string', minLength: 2},
    total: {type: 'string', format: 'currency', 'x-currency': 'USD'},
    lines: {
      type: 'array',
      items: {type: 'object', properties: {item: {type: 'string'}, quantity: {type: 'integer'}}},
    },
  },
});
