import assert from 'node:assert/strict';
import {createServer} from 'node:http';
import {after, before, describe, it} from 'node:test';
import {openSchema} from '../../../../src/schema/documents/open-schema.js';
import {loadSchema} from '../../../../src/schema/documents/load.js';
import {readField} from '../../../../src/schema/read-field.js';
import {propertiesOf} from '../../../../src/schema/structure.js';

const plain = '{"properties":{"größe":{"type":"integer"}}}';
const FILES = {
  '/api/order.json': JSON.stringify({
    $id: 'https://example.com/schemas/order.json',
    properties: {address: {$ref: 'types/address.json'}, lost: {$ref: 'lost.json'}},
    $defs: {Unused: {$ref: 'unused.json'}},
  }),
  '/api/types/address.json': '{"$ref":"../shared.json#/$defs/Text"}',
  '/api/shared.json': '{"$defs":{"Text":{"type":"string"}}}',
  '/bom.json': `\ufeff${plain}`,
  '/utf16.json': Buffer.from(`\ufeff${plain}`, 'utf16le'),
  '/comments.json': '// sizes\r\n{"properties":{"größe":{"type":"integer",},},}',
  '/latin1.json': Buffer.from(plain, 'latin1'),
  '/many.json': JSON.stringify({
    properties: {...Array.from({length: 201}, (_, index) => ({$ref: `text${index}.json`}))},
  }),
  ...Object.fromEntries(Array.from({length: 201}, (_, index) => [`/text${index}.json`, '{"type":"string"}'])),
  '/page.json': '<!doctype html>',
  '/huge.json': ' '.repeat(21 * 2 ** 20),
};

describe('loading a schema', () => {
  const requested = [];
  const server = createServer(({url}, response) => {
    requested.push(url);
    response.writeHead(url in FILES ? 200 : 404).end(FILES[url]);
  });
  const propertiesAt = async (path) => {
    const {source, ...options} = await loadSchema(`http://127.0.0.1:${server.address().port}${path}`);
    return propertiesOf(readField([openSchema(source, options)]));
  };
  before(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
  after(() => server.close().closeAllConnections());

  it('fetches the documents that the model needs from beside src, and fails only the field whose document is missing', async () => {
    const [address, lost] = await propertiesAt('/api/order.json');
    assert.equal(address.kind, 'string');
    assert.match(lost.error.message, /api\/lost\.json: the server answered 404/);
    assert.equal(requested.includes('/api/unused.json'), false);
  });

  for (const path of ['/bom.json', '/utf16.json', '/comments.json']) {
    it(`reads ${path} as it reads a clean file`, async () => {
      assert.deepEqual(
        (await propertiesAt(path)).map(({name, kind}) => [name, kind]),
        [['größe', 'integer']],
      );
    });
  }

  it('names the limit in the field that asks for one document too many', async () => {
    const fields = await propertiesAt('/many.json');
    assert.equal(fields[199].kind, 'string');
    assert.match(fields[200].error.message, /text200\.json: the schema refers to over 200 documents/);
  });

  it('refuses undecodable text, what is not JSON, and a file over 20 MB', async () => {
    await assert.rejects(propertiesAt('/latin1.json'), /latin1\.json.*UTF-8/);
    await assert.rejects(propertiesAt('/page.json'), /Could not load .*page\.json/);
    await assert.rejects(propertiesAt('/huge.json'), /over the limit of 20 MB/);
  });
});
