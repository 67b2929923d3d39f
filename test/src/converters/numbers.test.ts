import assert from 'node:assert/strict';
import {it} from 'node:test';
import fc from 'fast-check';
import {anyLocale} from './amount-arbitraries.js';
import {converterOf} from './converting.js';

const german = {locale: 'de-DE'};

it("reads a plain number without money's two-decimal rules", async () => {
  const {read} = await converterOf({type: 'number'});
  assert.deepEqual(['1.234', '1,234', '1,5', '2.5e3', ' ', '$5', '1.2.3'].map(read), [
    1.234,
    1234,
    1.5,
    2500,
    null,
    'invalid',
    'invalid',
  ]);
  assert.equal((await converterOf({type: 'number'}, german)).read('1.234'), 1234);
});

it('reads back any double in any locale', () =>
  fc.assert(
    fc.asyncProperty(
      anyLocale,
      fc.double({noNaN: true, noDefaultInfinity: true}),
      fc.constantFrom('double', 'percent', 'decimal'),
      async (locale, value, format) => {
        const converter = await converterOf({type: 'number', format}, {locale});
        assert.equal(converter.read(converter.format(value)), value + 0);
      },
    ),
    {seed: 4, numRuns: 500},
  ));

it('writes an integer with no group marks, and refuses decimals in it', async () => {
  const {read, format, explain} = await converterOf({type: 'integer'});
  assert.equal(format(2024), '2024');
  assert.deepEqual(['1,234', '5.0', '1.5', '1.000'].map(read), [1234, 5, 'too-many-decimals', 'ambiguous']);
  assert.equal(explain('too-many-decimals'), 'Enter a whole number like 1234');
});

it('never loses a digit of a 64-bit id', async () => {
  const id = '9223372036854775807';
  assert.equal((await converterOf({type: 'integer'})).read(id), 'inexact');
  assert.equal((await converterOf({type: 'integer'}, {loaded: 1n})).read(id), 9223372036854775807n);
  assert.equal((await converterOf({type: 'string', format: 'int64'})).read(id), id);
  assert.equal((await converterOf({type: ['integer', 'string'], format: 'int64'}, {loaded: 1})).read(id), id);
  assert.equal((await converterOf({type: 'integer'})).format(9223372036854775807n), id);
});

it('stops the arrow keys where a double would skip', async () =>
  assert.equal((await converterOf({type: 'integer'})).step!(9007199254740992, 1), 9007199254740992));

it('shows a decimal with at least two places, unrounded', async () => {
  const {format} = await converterOf({type: 'number', format: 'decimal'}, german);
  assert.deepEqual([1234.5, 0.12345].map(format), ['1.234,50', '0,12345']);
});

it('keeps a decimal that is stored as a string a string', async () => {
  const {read, step} = await converterOf({type: 'string', format: 'decimal'}, {...german, loaded: '3.1000'});
  assert.deepEqual(['1.234,50', '3,1'].map(read), ['1234.50', '3.1000']);
  assert.equal(step!('0.1', 1), '1.1');
});

it('stores a percentage as a fraction, exactly', async () => {
  const {read, format, step} = await converterOf({type: 'number', format: 'percent'});
  assert.deepEqual(['7', '14.35%', '%5', '5%%'].map(read), [0.07, 0.1435, 0.05, 'invalid']);
  assert.equal(format(0.07), '7%');
  assert.equal(step!(0.06, 1), 0.07);
});

it('reads its own percentages in a locale that groups them in twos', async () => {
  const {read, format} = await converterOf({type: 'number', format: 'percent'}, {locale: 'blo'});
  assert.equal(read(format(12.5)), 12.5);
});

it('counts whole percents in an integer', async () => {
  const {read, format} = await converterOf({type: 'integer', format: 'percent'});
  assert.equal(read('25 %'), 25);
  assert.equal(format(25), '25%');
});

it('shows a stored value of the wrong type as it is', async () => {
  const {format} = await converterOf({type: 'number'});
  assert.deepEqual(['n/a', {a: 1}, true, null].map(format), ['n/a', '{"a":1}', 'true', '']);
});

it('asks a phone for a number pad only where no minus is needed', async () => {
  assert.equal((await converterOf({type: 'number'})).inputMode, 'text');
  assert.equal((await converterOf({type: 'number', minimum: -1})).inputMode, 'text');
  assert.equal((await converterOf({type: 'number', exclusiveMinimum: 0})).inputMode, 'decimal');
  assert.equal((await converterOf({type: 'integer', minimum: 0})).inputMode, 'numeric');
});

it('leaves a string as it is typed', async () =>
  assert.deepEqual([' 007 ', ''].map((await converterOf({type: 'string'})).read), [' 007 ', null]));
