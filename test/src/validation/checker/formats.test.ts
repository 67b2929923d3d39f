import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {bindForm} from '../../../../src/binding/bind-form.js';
import {validate} from '../../../../src/validation/validate.js';

const said = (schema, value) => validate(schema, value).map(({message}) => message);

describe('what servers write', () => {
  for (const [format, written, nonsense] of [
    [
      'time',
      ['10:30', '10:30Z', '10:30+01:00', '10:30:00+01', '10:30:00.1234567', '23:59:60Z'],
      ['25:00', '10:60', '10', '10:30.5', '10:30 PST'],
    ],
    [
      'date-time',
      [
        '2024-03-05T10:30',
        '2024-03-05T10:30Z',
        '2024-03-05T10:30:00.000+0000',
        '2024-03-05 10:30:00.123456+00',
        '2024-03-05 10:30:00 +01:00',
        '2024-03-05 10:30:00 UTC',
        '1890-03-05T10:30:00+00:53:28',
        '2024-03-05T10:30+01:00[Europe/Paris]',
        '0001-01-01T00:00:00Z',
      ],
      ['2023-02-29T10:30Z', '2024-03-05', '2024-03-05T10', '2024-03-05T10:30+25:00', '2024-03-05T10:30Zulu'],
    ],
    ['date', ['2024-03-05', '2024-03-05T00:00:00'], ['2024-02-30', '2024-03-05T10:30:00', '5/3/2024']],
    [
      'duration',
      [
        'PT1H30S',
        'P1Y35D',
        '-PT1H',
        'PT-1H-0.5S',
        'PT1.5H',
        'P2W',
        'PT0.5S',
        '-1.02:03:04.5',
        '1 02:03:04',
        '1 year 2 mons 04:05:06',
        '1h30m0s',
      ],
      ['', 'P', 'PT', 'P1YT', 'P1H', 'PT1D', 'P1D2Y', 'P1.5Y2D', '1', '10:61:00', '1 day ', 'soon'],
    ],
    [
      'uri',
      ['https://example.com/grüße', 'https://bücher.example/?q=日本#ü', 'https://example.com/?a[b]=1|2'],
      ['example.com', 'grüße', 'über://x', 'https://example.com/a b', 'https://example.com/a\u00a0b'],
    ],
    ['iri', ['https://例え.jp/'], ['no address']],
    ['email', ['jörg@bücher.example', '用户@例子.广告'], ['jörg', 'jö rg@example.com', 'a@b@example.com']],
    ['idn-email', ['jörg@example.com'], ['jörg']],
    ['byte', ['', 'SGk=', 'SGVs\nbG8=\n', '-_8='], ['not base64!', 'SGk', 'SG=k', '====']],
    ['base64url', ['SGk', 'SGk='], ['S', 'SGk*']],
  ] as const) {
    it(`is a valid ${format}, and nonsense is not`, () => {
      const passes = (text: string) => !validate({type: 'string', format}, text).length;
      assert.deepEqual([...written, ...nonsense].filter(passes), written);
    });
  }

  it('is a time that fits a pattern without seconds', () =>
    assert.deepEqual(said({format: 'time', pattern: '^\\d\\d:\\d\\d$'}, '09:30'), []));
});

describe('what pydantic writes', () => {
  const keywords = (schema, values) => values.map((value) => validate(schema, value)[0]?.keyword);

  it('is read with Python’s flags and named groups', () => {
    assert.deepEqual(keywords({pattern: '(?i)^abc$'}, ['ABC', 'abd']), [undefined, 'pattern']);
    assert.deepEqual(keywords({pattern: '^(?P<x>a)b$'}, ['ab', 'b']), [undefined, 'pattern']);
  });

  it('holds a Decimal’s text to the limits of its number', () =>
    assert.deepEqual(
      keywords({anyOf: [{type: 'number', minimum: 1}, {type: 'string'}]}, ['1.50', '0.5', 2]),
      [undefined, 'minimum', undefined],
    ));

  it('takes the spellings of keys that are listed as numbers', () =>
    assert.deepEqual(keywords({propertyNames: {type: 'integer', enum: [1, 2]}}, [{1: 0}, {3: 0}]), [
      undefined,
      'propertyNames',
    ]));
});

describe('a number’s format', () => {
  for (const [format, lowest, highest, below, above] of [
    ['int8', -128n, 127n, '-128', '127'],
    ['uint8', 0n, 255n, '0', '255'],
    ['int16', -32768n, 32767n, '-32,768', '32,767'],
    ['uint16', 0n, 65535n, '0', '65,535'],
    ['int32', -2147483648n, 2147483647n, '-2,147,483,648', '2,147,483,647'],
    ['uint32', 0n, 4294967295n, '0', '4,294,967,295'],
    ['int64', -9223372036854775808n, 9223372036854775807n, '-9223372036854775808', '9223372036854775807'],
    ['uint64', 0n, 18446744073709551615n, '0', '18446744073709551615'],
  ] as const) {
    it(`holds a bigint or a string to the exact limits of ${format}`, () => {
      for (const as of [BigInt, String]) {
        assert.deepEqual(
          [lowest - 1n, lowest, highest, highest + 1n].map((value) => said({format}, as(value))),
          [[`Enter ${below} or more`], [], [], [`Enter ${above} or less`]],
        );
      }
    });
  }

  it('refuses 3000000000 as an int32, also when it is posted', () => {
    const a = {type: 'integer', format: 'int32'};
    assert.deepEqual(validate(a, 3e9)[0]?.params, {format: 'int32', limit: 2147483647});
    assert.equal(
      bindForm({properties: {a}}, new URLSearchParams('a=3000000000')).issues[0]?.message,
      'Enter 2,147,483,647 or less',
    );
    assert.deepEqual(validate(a, 3e9, {formats: false}), []);
  });

  it('leaves the word to the schema’s own limit', () =>
    assert.deepEqual(said({format: 'int32', maximum: 9}, 3e9), ['Enter 9 or less']));

  it('reads byte on an integer as 0 to 255, and long on a text as nothing', () => {
    assert.deepEqual(said({type: 'integer', format: 'byte'}, 256), ['Enter 255 or less']);
    assert.deepEqual(said({type: 'string', format: 'long'}, 'a story'), []);
  });

  it('refuses text that is no such number', () => {
    assert.deepEqual(
      ['abc', '1.5'].flatMap((text) => said({type: 'string', format: 'int64'}, text)),
      ['Enter a whole number', 'Enter a whole number'],
    );
    assert.deepEqual(
      ['abc', 'NaN'].map((text) => said({format: 'double'}, text)),
      [['Enter a number'], []],
    );
  });

  it('refuses what overflows a float', () =>
    assert.deepEqual(
      [3.4028235e38, 0.1, 1e39].map((value) => validate({format: 'float'}, value)[0]?.params.limit),
      [undefined, undefined, 3.4028235e38],
    ));
});

describe('the message for a pattern', () => {
  const pattern = '^\\d{5}$';
  it('shows an example or a placeholder that fits, and never the pattern', () => {
    assert.deepEqual(
      [
        {examples: ['none', '12345']},
        {'x-placeholder': '90210'},
        {'x-placeholder': 'Your ZIP code'},
        {},
      ].flatMap((more) => said({pattern, ...more}, 'x')),
      [
        'Use the format 12345',
        'Use the format 90210',
        'This is not in the expected format',
        'This is not in the expected format',
      ],
    );
  });
});

describe('a value in another type', () => {
  it('is told from one that is simply wrong', () => {
    assert.deepEqual(
      [
        ['number', '1234567'],
        ['integer', '1.5'],
        ['number', ''],
        ['boolean', 'True'],
        ['boolean', 'maybe'],
        ['string', 5],
        ['string', false],
      ].flatMap(([type, value]) => said({type}, value)),
      [
        'This is stored as text. Convert it to a number',
        'Enter a whole number',
        'Enter a number',
        'This is stored as text. Convert it to yes or no',
        'This is the wrong kind of value',
        'This is not stored as text. Convert it to text',
        'This is not stored as text. Convert it to text',
      ],
    );
  });
});
