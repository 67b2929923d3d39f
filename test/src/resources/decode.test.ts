import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {decode} from '../../../src/resources/decode.js';
import {readJson} from '../../../src/resources/read-json.js';

const TEXT = '{"a": "Größe 😀"}';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)!).buffer);
const declared = (encoding: string, ...bytes: number[]) =>
  Buffer.concat([Buffer.from(`<?xml version="1.0" encoding="${encoding}"?>\n`), Buffer.from(bytes)]);
const body = (bytes: Buffer) => decode(bytes, 'a.resx').split('\n')[1];

describe('decoding a file', () => {
  for (const [name, encode] of Object.entries({
    'UTF-8': (text: string) => Buffer.from(text),
    'UTF-16LE': utf16,
    'UTF-16BE': (text: string) => utf16(text).swap16(),
    'UTF-32LE': utf32,
    'UTF-32BE': (text: string) => utf32(text).swap32(),
  })) {
    it(`reads ${name} with and without a byte-order mark`, () => {
      assert.equal(decode(encode(TEXT), 'a.json'), TEXT);
      assert.equal(decode(encode(`\uFEFF${TEXT}`), 'a.json'), TEXT);
    });
  }

  it('takes text, an ArrayBuffer or part of a buffer', () => {
    assert.equal(decode('\uFEFF{}', 'a.json'), '{}');
    assert.equal(decode(Uint8Array.of(123, 125).buffer, 'a.json'), '{}');
    assert.equal(decode(Uint8Array.of(0, 123, 125, 0).subarray(1, 3), 'a.json'), '{}');
  });

  it('reads the legacy encoding that XML declares', () => {
    assert.equal(body(declared('windows-1252', 0x80, 0x93, 0xf6)), '€“ö');
    assert.equal(body(declared('ISO-8859-15', 0xa4)), '€');
    assert.equal(body(declared('windows-1251', 0xc4, 0xe0)), 'Да');
    assert.equal(body(declared('Shift_JIS', 0x93, 0xfa)), '日');
  });

  it('reads UTF-8 under a declaration that is out of date', () => {
    assert.equal(body(declared('utf-16', 0xc3, 0xb6)), 'ö');
    assert.equal(body(declared('ISO-8859-1', 0xc3, 0xb6)), 'ö');
  });

  it('refuses what it would have to guess, and names the line', () => {
    assert.throws(
      () => decode(Buffer.from('{\n"a": "Größe"}', 'latin1'), 'de.json'),
      /de\.json:2: The text is not valid UTF-8/,
    );
    assert.throws(() => body(declared('us-ascii', 0xf6)), /a\.resx:2: /);
    assert.throws(() => body(declared('windows-1252', 0x81)), /a\.resx:2: .* WINDOWS-1252/);
    assert.throws(() => body(declared('EBCDIC')), /a\.resx:1: The encoding "EBCDIC" is not supported/);
    assert.throws(() => decode(utf16(TEXT).subarray(0, -1), 'a.json'), /not valid UTF-16LE/);
    assert.throws(() => decode(utf16(TEXT).toString('latin1'), 'a.json'), /zero bytes/);
  });

  it('refuses a file over 20 MB', () => {
    assert.throws(() => decode(new Uint8Array(20 * 1024 * 1024 + 1), 'big.json'), /big\.json: .* 20 MB/);
  });
});

describe('reading JSON as people save it', () => {
  it('allows comments and trailing commas, and leaves look-alikes in texts', () => {
    assert.deepEqual(
      readJson(utf16('\uFEFF// note\r\n{"a": [1, null,], /* b */ "url": "http://x,]",}'), 'a.json'),
      {a: [1, null], url: 'http://x,]'},
    );
  });

  it('keeps __proto__ as a plain name', () => {
    assert.deepEqual(Object.keys(readJson('{"__proto__": {"a": 1},}', 'a.json') as object), ['__proto__']);
  });

  it('names the line and the cause of a mistake', () => {
    assert.throws(() => readJson('{\n"a": 1\n"b": 2}', 'a.json'), {
      message: 'a.json:3: A comma is missing (at "b").',
    });
    assert.throws(() => readJson("{'a': 1}", 'a.json'), /a\.json:1: .*straight double quotes/);
    assert.throws(() => readJson(' ', 'a.json'), /The file is empty/);
    assert.throws(() => readJson('// only this', 'a.json'), /A value is missing/);
    assert.throws(() => readJson('['.repeat(100_000), 'a.json'), /nested too deeply/);
  });
});
