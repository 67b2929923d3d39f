import assert from 'node:assert/strict';
import {once} from 'node:events';
import {createServer} from 'node:http';
import type {AddressInfo} from 'node:net';
import {describe, it} from 'node:test';
import {registerMessages} from '../../../src/localize/catalogs.js';
import {textOf} from '../../../src/localize/labels.js';
import {registerMessageLoader} from '../../../src/localize/loader.js';
import {loadMessages} from '../../../src/localize/loading.js';

describe('a message loader', () => {
  it('is asked once for each locale that is needed, and only for listed ones', async (test) => {
    const asked: string[] = [];
    test.after(
      registerMessageLoader((locale) => (asked.push(locale), {templates: {Car: `Car in ${locale}`}}), {
        locales: ['de', 'pt_BR'],
      }),
    );
    for (const locale of ['de-CH', 'de', 'pt-BR', 'fr']) await loadMessages(locale);
    assert.deepEqual(asked, ['de', 'pt_BR']);
    assert.equal(textOf('Car', 'de-CH'), 'Car in de');
  });

  it('ranks by the order of registration, whichever catalog is slower', async (test) => {
    test.after(
      registerMessageLoader(
        () => new Promise((resolve) => setTimeout(resolve, 5, {a: 'first', b: 'first', c: 'first'})),
      ),
    );
    test.after(registerMessageLoader(() => ({a: 'second', b: 'second'})));
    registerMessages('sv', {a: 'direct'});
    await loadMessages('sv');
    assert.deepEqual(
      ['a', 'b', 'c'].map((key) => textOf(key, 'sv')),
      ['direct', 'second', 'first'],
    );
  });

  it('reports a failure, leaves the source text, and can be tried again', async (test) => {
    const errors: string[] = [];
    const load = async () => (errors.length ? {Car: 'Bil'} : Promise.reject(new Error('offline')));
    test.after(registerMessageLoader(load, {onError: (error, locale) => errors.push(`${locale} ${error}`)}));
    await loadMessages('da');
    assert.deepEqual([textOf('Car', 'da'), errors], ['Car', ['da Error: offline']]);
    await loadMessages('da');
    assert.equal(textOf('Car', 'da'), 'Bil');
  });

  it('fetches any catalog format from a URL pattern', async (test) => {
    const files: Record<string, string | Buffer> = {
      '/de': '{"Car": "Auto"}',
      '/fr': Buffer.from('\uFEFF{"Car": "Véhicule", /* note */}', 'utf16le'),
      '/it': '<root><data name="Car"><value>Macchina</value></data></root>',
    };
    const server = createServer(({url = ''}, response) =>
      response.writeHead(files[url] ? 200 : 404, {connection: 'close'}).end(files[url]),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    test.after(() => server.close());
    const errors: string[] = [];
    const pattern = `http://127.0.0.1:${(server.address() as AddressInfo).port}/{locale}`;
    test.after(
      registerMessageLoader(pattern, {onError: (error) => errors.push(`${error}`.replace(/.*\//, ''))}),
    );
    const locales = ['de-AT', 'fr', 'it', 'es'];
    await Promise.all(locales.map(loadMessages));
    assert.deepEqual(
      locales.map((locale) => textOf('Car', locale)),
      ['Auto', 'Véhicule', 'Macchina', 'Car'],
    );
    assert.deepEqual(errors, ['es: The server answered 404.']);
  });

  it('needs {locale} in a pattern', () => {
    assert.throws(() => registerMessageLoader('/de.json'), /Put \{locale\} in/);
  });
});
