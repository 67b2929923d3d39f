// Serves the demo and the manual to this machine alone, on port 8000 unless `--port` names another.
import {existsSync, readFileSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {parseArgs} from 'node:util';
import {ROOT} from './files.js';
import {serve} from './testing/serve.js';

/** They need nothing else of the checkout. No segment starts with a dot, so none leads out of these. */
const SERVED = /^\/(demo|dist|site\/dist|node_modules\/(bootstrap|dompurify)\/dist)(\/[\w@][\w.-]*)+$/;
const TO_DEMO =
  '<!doctype html><meta http-equiv="refresh" content="0; url=/demo/"><a href="/demo/">The editorfor demo</a>';

function contentsOf(path) {
  if (path === '/' || path === '/demo') return TO_DEMO;
  const file = path.replace(/^\/manual\//, '/site/dist/').replace(/\/$/, '/index.html');
  const isFile = SERVED.test(file) && existsSync(join(ROOT, file)) && statSync(join(ROOT, file)).isFile();
  return isFile ? readFileSync(join(ROOT, file)) : undefined;
}

const {port} = parseArgs({options: {port: {type: 'string'}}}).values;
const listen = (number) => serve(contentsOf, {'cache-control': 'no-cache'}, number);
const {origin} = await listen(Number(port ?? 8000)).catch((error) => {
  // Where the default port is taken, any free one will do.
  if (error.code === 'EADDRINUSE' && !port) return listen(0);
  throw error;
});
const address = origin.replace('127.0.0.1', 'localhost');
console.log(`The demo is at ${address}/demo/\nThe manual is at ${address}/manual/`);
