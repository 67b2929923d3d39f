import {text} from 'node:stream/consumers';
import {URLSearchParams} from 'node:url';

const ORDER = {
  type: 'object',
  properties: {
    customer: {type: 'string'},
    lines: {
      type: 'array',
      items: {
        type: 'object',
        properties: {
          product: {type: 'string'},
          price: {type: 'number', format: 'currency', 'x-currency': 'EUR'},
        },
      },
    },
  },
};

/** Takes an order's form post, and responds as ASP.NET would, with what it received and bound beside. */
async function takeOrder(context) {
  const {tsImport} = await import('tsx/esm/api');
  const {bindForm} = await (binding ??= tsImport('../../src/binding/bind-form.ts', import.meta.url));
  const entries = new URLSearchParams(await text(context.req));
  const {value, issues} = bindForm(ORDER, entries, {prefix: 'order', ...context.query});
  const errors = value?.customer === 'Niemand' ? {'Order.Customer': ['Diesen Kunden gibt es nicht']} : {};
  context.status = issues.length || Object.keys(errors).length ? 400 : 200;
  // Every browser shows plain text in a frame as it is.
  context.type = 'text/plain; charset=utf-8';
  context.body = JSON.stringify({errors, entries: [...entries], value, issues});
}

let binding;

export default {
  name: 'orders',
  serverStart({app}) {
    app.use(async (context, next) => {
      if (context.path === '/orders/schema') context.body = ORDER;
      else if (context.path === '/orders' && context.method === 'POST') await takeOrder(context);
      else await next();
    });
  },
};
