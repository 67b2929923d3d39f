import assert from 'node:assert/strict';
import {beforeEach, describe, it} from 'node:test';
import {bindForm} from '../../../src/binding/bind-form.js';
import {validate} from '../../../src/validation/validate.js';
import {converterOf} from '../converters/converting.js';

beforeEach(() => void (process.env.TZ = 'Asia/Kolkata'));

const DAY = '\\d{4}-\\d\\d-\\d\\d';
const TIME = '\\d\\d:\\d\\d:\\d\\d';

describe('a picker stores the spelling that the schema accepts', () => {
  for (const [format, rules, stored] of [
    ['time', {pattern: '^\\d\\d:\\d\\d$'}, '09:30'],
    ['time', {pattern: '^(09|1[0-2]):(00|30)$'}, '09:30'],
    ['time', {maxLength: 5}, '09:30'],
    ['time', {minLength: 12}, '09:30:00.000'],
    ['time', {allOf: [{pattern: '^\\d'}, {pattern: '^.{5}$'}]}, '09:30'],
    ['time', {pattern: `^${TIME}Z$`}, '04:00:00Z'],
    ['time', {pattern: `^${TIME}[+-]\\d\\d:\\d\\d$`}, '09:30:00+05:30'],
    ['date-time', {pattern: `^${DAY}T\\d\\d:\\d\\d$`}, '2024-03-05T09:30'],
    ['date-time', {pattern: `^${DAY}T${TIME}$`}, '2024-03-05T09:30:00'],
    ['date-time', {pattern: `^${DAY} ${TIME}$`}, '2024-03-05 09:30:00'],
    ['date-time', {pattern: `^${DAY}T${TIME}\\.\\d{3}[+-]\\d{4}$`}, '2024-03-05T09:30:00.000+0530'],
    ['date-time', {pattern: '\\+00:00$'}, '2024-03-05T04:00:00+00:00'],
    ['date-time', {pattern: '\\+09:00$'}, '2024-03-05T13:00:00+09:00'],
  ] as const) {
    it(`${stored} under ${JSON.stringify(rules)}`, async () => {
      const schema = {type: 'string', format, ...rules};
      const converter = await converterOf(schema);
      const picked = format === 'time' ? '09:30' : '2024-03-05T09:30';
      assert.equal(converter.read(picked), stored);
      assert.equal(converter.format(stored), picked);
      assert.notEqual(converter.inputType?.(undefined) ?? 'text', 'text');
      assert.deepEqual(bindForm({properties: {a: schema}}, new URLSearchParams({a: stored})), {
        value: {a: stored},
        issues: [],
      });
    });
  }

  it('also for a loaded time in another spelling that is picked again', async () => {
    const {read} = await converterOf({format: 'time', pattern: '^\\d\\d:\\d\\d$'}, {loaded: '09:30:00'});
    assert.equal(read('09:30'), '09:30');
  });
});

describe('a pattern that no ISO text fits', () => {
  const schema = {type: 'string', format: 'date', pattern: '^\\d\\d/\\d\\d/\\d{4}$'};

  it('gets a text box, and decides alone', async () => {
    const {read, inputType} = await converterOf(schema);
    assert.deepEqual([inputType, read('31/12/2025')], [undefined, '31/12/2025']);
    assert.deepEqual(validate(schema, '31/12/2025'), []);
    assert.deepEqual(
      validate(schema, '2025-12-31').map(({keyword}) => keyword),
      ['pattern'],
    );
  });

  it('is not one that only narrows the years', async () => {
    const narrow = {...schema, pattern: '^19[5-9]\\d-'};
    assert.equal((await converterOf(narrow)).inputType?.(undefined), 'date');
    assert.deepEqual(
      validate(narrow, '1980-13-45').map(({keyword}) => keyword),
      ['format'],
    );
  });
});

describe('bindForm', () => {
  const bound = (pattern: string, a: string) =>
    bindForm({properties: {a: {format: 'date-time', pattern}}}, new URLSearchParams({a}));

  it('respells a native picker’s text, and moves a time between zones', () => {
    assert.deepEqual(bound('\\.\\d{3}$', '2024-03-05T09:30').value, {a: '2024-03-05T09:30:00.000'});
    assert.deepEqual(bound('Z$', '2024-03-05T09:30:00+01:00').value, {a: '2024-03-05T08:30:00Z'});
  });

  it('does not guess the zone of a time that has none', () =>
    assert.deepEqual(
      bound('Z$', '2024-03-05T09:30').issues.map(({keyword}) => keyword),
      ['pattern'],
    ));
});

describe('what a server wrote', () => {
  for (const [loaded, edited] of [
    ['2024-03-05T10:30:00.000+0000', '2024-03-05T11:30:00+0000'],
    ['2024-03-05 10:30:00+00', '2024-03-05 11:30:00+00'],
    ['2024-03-05 10:30:00 UTC', '2024-03-05 11:30:00 UTC'],
    ['2024-03-05T11:30+01:00[Europe/Paris]', '2024-03-05T12:30:00+01:00'],
  ]) {
    it(`shows ${loaded} in the picker, and edits it in its own manner`, async () => {
      const {format, read} = await converterOf({format: 'date-time'}, {loaded});
      assert.equal(format(loaded), '2024-03-05T16:00');
      assert.deepEqual([read('2024-03-05T16:00'), read('2024-03-05T17:00')], [loaded, edited]);
    });
  }

  it('displays a date at midnight as its day', async () =>
    assert.equal((await converterOf({format: 'date'})).shown('2024-03-05T00:00:00'), 'Mar 5, 2024'));
});
