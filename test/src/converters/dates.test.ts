import assert from 'node:assert/strict';
import {beforeEach, it} from 'node:test';
import fc from 'fast-check';
import {z} from 'zod';
import {converterOf} from './converting.js';

const of = (format: string, loaded?: unknown) => converterOf({type: 'string', format}, {loaded});

beforeEach(() => void (process.env.TZ = 'America/Los_Angeles'));

it('shows the same day in a zone west of UTC', async () => {
  const date = await of('date');
  assert.equal(date.format('2024-03-01'), '2024-03-01');
  assert.equal(date.shown('2024-03-01'), 'Mar 1, 2024');
  assert.equal(date.read('2024-03-01'), '2024-03-01');
});

it('refuses a day that is not in the calendar', async () => {
  const {read, explain} = await of('date');
  assert.deepEqual(['2023-02-29', '12024-01-01', '3/4/2024', '0001-01-01'].map(read), [
    'invalid',
    'invalid',
    'invalid',
    '0001-01-01',
  ]);
  assert.equal(explain('invalid'), 'Enter a date like 2025-12-31');
});

it('shows a date-time in local time', async () => {
  const {format, shown} = await of('date-time');
  assert.equal(format('2024-03-01T10:00:00+02:00'), '2024-03-01T00:00');
  assert.equal(format('2024-07-01T10:00:05.1234567Z'), '2024-07-01T03:00:05');
  assert.equal(format('2024-07-01T10:00:00'), '2024-07-01T10:00');
  assert.equal(shown('2024-03-01T02:00:00Z'), 'Feb 29, 2024, 6:00 PM');
});

it('writes an edit in the zone that was loaded, and a new value in UTC', async () => {
  const edit = async (loaded?: string) => (await of('date-time', loaded)).read('2024-07-01T09:30');
  assert.equal(await edit('2024-01-01T00:00:00+05:30'), '2024-07-01T22:00:00+05:30');
  assert.equal(await edit('2024-01-01T00:00:00Z'), '2024-07-01T16:30:00Z');
  assert.equal(await edit('2024-01-01T00:00:00'), '2024-07-01T09:30:00');
  assert.equal(await edit(), '2024-07-01T16:30:00Z');
});

it('gives the loaded spelling back when an edit is taken back', async () => {
  const loaded = '2024-11-03T01:30:00.1234567-08:00';
  const {read, format} = await of('date-time', loaded);
  assert.equal(read(format(loaded)), loaded);
});

it('refuses a time that the clocks skip', async () => {
  const {read, explain} = await of('date-time');
  assert.equal(read('2024-03-10T02:30'), 'no-such-time');
  assert.equal(explain('no-such-time'), 'This time does not exist in your time zone');
});

it('stores a time with seconds, in the zone that was loaded', async () => {
  process.env.TZ = 'Asia/Kolkata';
  assert.equal((await of('time')).read('09:30'), '09:30:00');
  const {format, read} = await of('time', '22:00:00Z');
  assert.equal(format('22:00:00Z'), '03:30');
  assert.equal(read('04:00'), '22:30:00Z');
});

it('shows what a picker cannot in a text box', async () => {
  const date = await of('date');
  assert.deepEqual(['2024-03-01', null, '', '2024-03-01T00:00:00', 5].map(date.inputType!), [
    'date',
    'date',
    'date',
    'text',
    'text',
  ]);
  assert.equal(date.format('last spring'), 'last spring');
  const dateTime = await of('date-time');
  assert.equal(dateTime.inputType!('0001-01-01T00:00:00Z'), 'text');
  assert.equal(dateTime.format('0001-01-01T00:00:00Z'), '0001-01-01T00:00:00Z');
  assert.equal(dateTime.inputType!('2016-12-31T23:59:60Z'), 'text');
});

it('shows any instant as a local time that reads back as shown', async () => {
  const {format, read} = await of('date-time');
  const instant = fc.date({min: new Date('0002-01-01'), max: new Date('9998-01-01'), noInvalidDate: true});
  const zone = fc.constantFrom(
    'America/Los_Angeles',
    'Australia/Lord_Howe',
    'Europe/Amsterdam',
    'Pacific/Apia',
  );
  fc.assert(
    fc.property(instant, zone, (date, name) => {
      process.env.TZ = name;
      const text = format(date.toISOString());
      assert.equal(format(read(text)), text);
    }),
    {seed: 4, numRuns: 300},
  );
});

it('writes as many decimals of a second as a pattern asks for', async () => {
  for (const [precision, value] of [
    [3, '2024-02-02T15:30:00.000Z'],
    [0, '2024-02-02T15:30:00Z'],
    [-1, '2024-02-02T15:30Z'],
  ]) {
    const {pattern} = z.toJSONSchema(z.iso.datetime({precision}));
    const converter = await converterOf({type: 'string', format: 'date-time', pattern});
    assert.deepEqual(converter.parse('2024-02-02T07:30'), {ok: true, value});
  }
});
