import {once} from 'node:events';
import {createServer} from 'node:http';
import {extname} from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.map': 'application/json',
};

/** Serves on a local port, a free one by default, whatever `contentsOf(path, request)` gives; `undefined` is a 404. */
export async function serve(contentsOf, headers = {}, port = 0) {
  const server = createServer(async (request, response) => {
    const path = request.url.split('?')[0];
    let contents;
    try {
      contents = await contentsOf(path, request);
    } catch (error) {
      console.error(error);
      return response.writeHead(500).end();
    }
    const type = `${TYPES[extname(path)] ?? 'text/html'}; charset=utf-8`;
    response.writeHead(contents === undefined ? 404 : 200, {'content-type': type, ...headers}).end(contents);
  }).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return once(server.close(), 'close');
    },
  };
}
