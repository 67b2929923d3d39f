import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {converterOf} from './converting.js';
import {DOTNET_CASES, SCHEMAS, storedValue} from './dotnet-format-cases.js';

process.env.TZ = 'UTC';

const shown = async (schema: object, format: string, value: unknown, locale = 'en-US') =>
  (await converterOf({...schema, 'x-format': format}, {locale})).shown(value);

const inEdit = (schema: object, format: string, options = {}) =>
  converterOf({...schema, 'x-format': format, 'x-format-in-edit': true}, options);

describe('a .NET format', () => {
  for (const {type, specifier, value, text, culture} of DOTNET_CASES)
    it(`shows the ${type} ${value} as ${text} under ${specifier} in ${culture}`, async () =>
      assert.equal(await shown(SCHEMAS[type]!, specifier, storedValue({type, value}), culture), text));

  it('takes an integer with no format as an int, or as a long if it needs one', async () => {
    assert.equal(await shown({type: 'integer'}, 'X', -7), 'FFFFFFF9');
    assert.equal(await shown({type: 'integer'}, 'X', -3_000_000_000), 'FFFFFFFF4D2FA200');
  });

  it('leaves a number that its type cannot hold as it is', async () => {
    assert.equal(await shown(SCHEMAS.int32!, 'X', -3_000_000_000), '-3000000000');
    assert.equal(await shown(SCHEMAS.float!, 'N2', 1234567.89), '1,234,567.89');
    assert.equal(await shown(SCHEMAS.double!, 'F0', '9007199254740993'), '9007199254740993');
  });

  it('gives a number with no format the exponent of a double', async () => {
    assert.equal(await shown({type: 'number'}, 'G3', 1234.5678), '1.23E+03');
    assert.equal(await shown({type: 'number'}, 'G', 0.00001), '1E-05');
    assert.equal(await shown({type: 'number'}, '#.##E0', 0), '0E0');
  });

  it('rounds money as a decimal, also where the schema calls it a double', async () =>
    assert.equal(await shown({...SCHEMAS.double, 'x-currency': 'USD'}, 'C', 2.675), '$2.68'));

  it("keeps the marks of the locale's own short date", async () =>
    assert.equal(await shown(SCHEMAS.DateOnly!, 'd', '2024-03-05', 'cs-CZ'), '05.03.2024'));

  it('gives the decimal digits to edit where it shows hexadecimal ones', async () => {
    const {format, edit} = await inEdit(SCHEMAS.int32!, 'X');
    assert.deepEqual([format(16), edit!(16), format(-7), edit!(-7)], ['10', '16', 'FFFFFFF9', '-7']);
  });

  it('reads a date that it shows in two items', async () =>
    assert.equal(
      (await inEdit(SCHEMAS.DateTime!, 'On {0:d} at {0:HH:mm}')).read('On 3/5/2024 at 14:07'),
      '2024-03-05T14:07:00Z',
    ));
});

describe('a length of time', () => {
  const DURATION = SCHEMAS.TimeSpan!;

  it("is formatted under each generator's schema", async () => {
    for (const format of ['duration', 'date-span', 'time-span', undefined])
      assert.equal(await shown({type: 'string', format}, '{0:hh\\:mm} h', '01:30:00'), '01:30 h');
  });

  it('is formatted from ISO 8601 too, unless it counts months', async () => {
    assert.equal(await shown(DURATION, 'h\\:mm', 'PT90M'), '1:30');
    assert.equal(await shown(DURATION, 'h\\:mm', 'P1M'), 'P1M');
  });

  it('is typed in its format, or as it is stored', async () => {
    const {read, explain} = await inEdit(DURATION, 'hh\\:mm');
    const texts = ['2:15', '36:00', '1.02:03:04', '2:75', 'soon', ''];
    assert.deepEqual(texts.map(read), ['02:15:00', '1.12:00:00', '1.02:03:04', 'invalid', 'invalid', null]);
    assert.equal(explain('invalid'), 'Enter a time like 01:30');
  });

  it('leaves months, and other text in a field with no format, to the schema', async () => {
    assert.equal((await inEdit(DURATION, 'g')).read('P1M'), 'P1M');
    assert.equal((await inEdit({type: 'string'}, 'g')).read('soon'), 'soon');
  });

  it('keeps its sign under a format that starts with a dash', async () =>
    assert.equal((await inEdit(DURATION, '-{0:dd}d')).read('-10:05:00'), '-10:05:00'));

  it('keeps the notation that it was loaded in', async () => {
    const {read} = await inEdit(DURATION, 'hh\\:mm', {loaded: 'PT90M'});
    assert.deepEqual(['1:30', '2:15', '0:00', '48:00', '01:00:05'].map(read), [
      'PT90M',
      'PT2H15M',
      'PT0S',
      'P2D',
      'PT1H0M5S',
    ]);
  });

  it('gives the exact text to edit where the format hides a part', async () =>
    assert.deepEqual(
      ['01:30:00', '01:30:05', '1.01:30:00', '-01:30:00'].map((await inEdit(DURATION, 'hh\\:mm')).edit!),
      ['01:30', '01:30:05', '1.01:30:00', '-01:30:00'],
    ));

  it('is edited as ISO 8601 where the format would read the stored text as another length', async () =>
    assert.equal((await inEdit(DURATION, 'dd\\:hh\\:mm')).edit!('01:02:03'), 'PT1H2M3S'));

  it('warns of a colon with no backslash, which .NET refuses too', async (test) => {
    const warn = test.mock.method(console, 'warn', () => {});
    assert.equal(await shown(DURATION, 'hh:mm', '01:30:00'), '01:30:00');
    assert.equal(warn.mock.callCount(), 1);
  });
});
