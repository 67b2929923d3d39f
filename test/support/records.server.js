import {text} from 'node:stream/consumers';
import {setTimeout as sleep} from 'node:timers/promises';
import {URLSearchParams} from 'node:url';

const BOOKING = {
  type: 'object',
  properties: {
    guest: {type: 'string'},
    start: {type: 'integer'},
    end: {type: 'integer'},
    doorCode: {type: 'string', format: 'password'},
  },
};

/** By address: the stored booking, and how often it has been posted. */
const records = new Map();
let binding;

const attribute = (value) => JSON.stringify(value).replaceAll('&', '&amp;').replaceAll("'", '&#39;');

const editPage = (value, errors) => `<!doctype html><html lang="en"><title>Booking</title>
  <script type="module" src="/components/model-editor/index.ts"></script>
  <form method="post">
    <model-editor schema='${attribute(BOOKING)}' value='${attribute(value)}'
      ${errors ? `server-errors='${attribute(errors)}'` : ''}></model-editor>
    <button>Save</button>
  </form>
  <a href="?page=other">Another page</a>`;

async function save(context, record) {
  const {tsImport} = await import('tsx/esm/api');
  const {bindForm} = await (binding ??= tsImport('../../src/binding/bind-form.ts', import.meta.url));
  const {value} = bindForm(BOOKING, new URLSearchParams(await text(context.req)));
  record.posts++;
  if ('slow' in context.query) await sleep(700);
  if (value.end < value.start) {
    context.status = 400;
    context.body = editPage(value, {end: ['Too early']});
  } else {
    record.value = value;
    context.status = 303;
    context.redirect(`${context.path}?page=saved`);
  }
}

/** An app that renders a booking's form on the server, takes its post, and redirects. `?json` reads and writes the record. */
export default {
  name: 'records',
  serverStart({app}) {
    app.use(async (context, next) => {
      const {path, method, query} = context;
      if (!path.startsWith('/records/')) return next();
      if (method === 'PUT') records.set(path, {posts: 0, value: JSON.parse(await text(context.req))});
      const record = records.get(path);
      context.set('cache-control', 'no-store' in query ? 'no-store' : 'no-cache');
      if ('json' in query) context.body = record;
      else if (method === 'POST') await save(context, record);
      else context.body = query.page ? `<!doctype html><title>${query.page}</title>` : editPage(record.value);
    });
  },
};
