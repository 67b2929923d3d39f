import assert from 'node:assert/strict';
import {beforeEach, describe, it} from 'node:test';
import fc from 'fast-check';
import {createForm} from '../../../src/core-node.js';

// The tests run with an American default locale, which stands for the browser's.
beforeEach(() => void (process.env.TZ = 'America/Los_Angeles'));

function dateForm(format, locale, loaded?, more = {}) {
  const schema = {type: 'object', properties: {at: {type: 'string', format, ...more}}};
  const form = createForm(schema, {locale, value: loaded ? {at: loaded} : {}});
  const field = () => form.field('/at');
  /** The value for a text, or else its message. */
  const enter = (text) => {
    field().setText(text);
    field().blur();
    return field().error ?? form.value.at;
  };
  return {form, field, enter};
}

describe('a form that orders dates otherwise than the browser', () => {
  it('reads its own order and ISO in a text box, and shows its own order', () => {
    const {field, enter} = dateForm('date', 'de');
    for (const text of ['05.04.2025', '5.4.2025', ' 5/4/2025 ', '5. 4. 2025', '05042025', '2025-04-05'])
      assert.deepEqual([enter(text), field().inputText], ['2025-04-05', '05.04.2025']);
    assert.equal(field().input.type, 'text');
    assert.deepEqual(field().input.picker, {type: 'date', value: '2025-04-05'});
  });

  it('never tries another order', () => {
    const {enter} = dateForm('date', 'en-GB');
    for (const text of ['04/13/2025', '31/02/2025', '5/4', '20121012', '5/4/2025 10:00', '5/4/20255'])
      assert.equal(enter(text), 'Enter a date like 31/12/2025');
  });

  it('reads a moment in local time, on either clock', () => {
    const {field, enter} = dateForm('date-time', 'en-AU');
    for (const text of ['5/4/2025 14:30', '05/04/2025, 2:30 PM', '5/4/2025 2.30p.m.', '2025-04-05T14:30'])
      assert.equal(enter(text), '2025-04-05T21:30:00Z');
    assert.equal(field().inputText, '05/04/2025 2:30 pm');
    for (const text of ['5/4/2025', '5/4/2025 2:30', '5/4/2025 14:30 am', '5/4/2025 14:30 CET'])
      assert.equal(enter(text), 'Enter a date like 31/12/2025 2:30 pm');
  });

  it('does not take a Buddhist, Persian or Islamic year for a Gregorian one', () => {
    for (const locale of ['ar-SA', 'en-SA', 'ar-SA-u-ca-islamic-umalqura']) {
      const {form, enter} = dateForm('date', locale);
      enter('5/4/1446');
      assert.deepEqual([form.value, form.issues.length], [{}, 1]);
      assert.equal(enter('2025-04-05'), '2025-04-05');
    }
    assert.equal(dateForm('date', 'th').enter('5/4/2568'), 'Enter a date like 31/12/2025');
    assert.equal(dateForm('date', 'fa').enter('۱۴۰۴/۱/۱۶'), 'Enter a date like 2025/12/31');
    assert.equal(dateForm('date', 'en-US-u-ca-buddhist').enter('2568-04-05'), 'Enter a date like 2025-12-31');
  });

  it('takes such a year where it was loaded, or the locale names the Gregorian calendar', () => {
    assert.equal(dateForm('date', 'ar-SA', '1446-01-01').enter('5/4/1446'), '1446-04-05');
    assert.equal(dateForm('date', 'ar-SA-u-ca-gregory').enter('5/4/1446'), '1446-04-05');
  });

  it('reads only the order of an x-format that is shown in the box', () => {
    const {enter} = dateForm('date', 'en-GB', undefined, {
      'x-format': 'MM/dd/yyyy',
      'x-format-in-edit': true,
    });
    assert.deepEqual(['04/05/2025', '13/04/2025'].map(enter), ['2025-04-05', 'Enter a date like 12/31/2025']);
  });

  it('keeps the browser’s input for the same order and clock, and on a phone', (test) => {
    assert.equal(dateForm('time', 'en-AU').field().input.type, 'time');
    assert.equal(dateForm('date', 'en-US-u-hc-h23').field().input.type, 'date');
    assert.equal(dateForm('date', 'en-US').field().input.type, 'date');
    globalThis.matchMedia = (query) => ({matches: query === '(pointer: coarse)'});
    test.after(() => delete globalThis.matchMedia);
    assert.equal(dateForm('date', 'de-LU').field().input.type, 'date');
    assert.equal(dateForm('time', 'de-LU').field().input.type, 'time');
  });
});

describe('a form on another clock than the browser', () => {
  it('reads a time in a text box, with or without a mark', () => {
    const {field, enter} = dateForm('time', 'de', '14:00:00');
    assert.deepEqual([field().input.type, field().inputText], ['text', '14:00']);
    for (const text of ['09:30', '0930', '9:30', ' 9.30 ', '9h30', '9:30 am', '09:30:00'])
      assert.deepEqual([enter(text), field().inputText], ['09:30:00', '09:30']);
    for (const text of ['9', '930', '09300', '24:00', '9:60', '14:30 am', '9:30 CET', '5.4.2025'])
      assert.equal(enter(text), 'Geben Sie eine Uhrzeit wie 14:30 ein');
  });

  it('reads a moment in a text box, although the order is the browser’s', () => {
    const {field, enter} = dateForm('date-time', 'en-US-u-hc-h23', '2025-04-05T14:00:00');
    assert.deepEqual([field().input.type, field().inputText], ['text', '04/05/2025 14:00']);
    assert.equal(enter('4/5/2025 0930'), '2025-04-05T09:30:00');
  });
});

describe('a short year', () => {
  const MESSAGE = 'Enter a four-digit year, like 2025';

  it('gets a message, from a picker and from a text box', () => {
    assert.deepEqual(['0025-05-03', '0202-05-03'].map(dateForm('date', 'en-US').enter), [MESSAGE, MESSAGE]);
    assert.equal(dateForm('date-time', 'en-US').enter('0025-05-03T10:00'), MESSAGE);
    assert.equal(dateForm('date', 'en-GB').enter('05.03.25'), MESSAGE);
    assert.equal(dateForm('date-time', 'en-GB').enter('05.03.25 10:00'), MESSAGE);
    assert.equal(dateForm('date', 'en-CA').enter('25-03-05'), MESSAGE);
  });

  it('stays where it was loaded, also when the day is edited', () => {
    const {form, field, enter} = dateForm('date', 'en-GB', '0800-12-25');
    assert.deepEqual([form.issues, field().inputText], [[], '25/12/0800']);
    assert.deepEqual(['26/12/0800', '26/12/25'].map(enter), ['0800-12-26', MESSAGE]);
  });

  it('gets a message in a text box, even where it reads as the loaded year', () => {
    assert.equal(dateForm('date', 'en-GB', '0001-01-01').enter('06.03.01'), MESSAGE);
    assert.equal(dateForm('date', 'en-GB', '0025-01-01').enter('06.03.25'), MESSAGE);
    assert.equal(dateForm('date-time', 'en-GB', '0800-12-25T10:00:00').enter('25/12/800 0930'), MESSAGE);
  });

  it('does not stay in an edit of .NET’s unset date', () => {
    const {enter} = dateForm('date', 'en-US', '0001-01-01');
    assert.deepEqual(['0001-03-06', '2001-03-06', '0001-01-01'].map(enter), [
      MESSAGE,
      '2001-03-06',
      '0001-01-01',
    ]);
    assert.equal(dateForm('date-time', 'en-US', '0001-01-01T00:00:00').enter('0001-01-01T10:00'), MESSAGE);
  });
});

it('keeps the loaded offset in the hour that repeats, for as long as it is possible', () => {
  const second = dateForm('date-time', 'en-US', '2025-11-02T09:30:00Z');
  assert.deepEqual(['2025-11-02T01:31', '2025-11-02T00:31'].map(second.enter), [
    '2025-11-02T09:31:00Z',
    '2025-11-02T07:31:00Z',
  ]);
  const first = dateForm('date-time', 'en-US', '2025-11-02T08:30:00Z');
  assert.deepEqual(['2025-11-02T01:31', '2025-11-02T02:31'].map(first.enter), [
    '2025-11-02T08:31:00Z',
    '2025-11-02T10:31:00Z',
  ]);
});

describe('a picker that was left half filled in', () => {
  const DATE = {type: 'string', format: 'date'};
  const halfFill = (field) => (field.setText('', {isIncomplete: true}), field.blur());

  it('is empty, with no error, when a condition brings it back', () => {
    const form = createForm({
      properties: {ends: {type: 'boolean'}},
      if: {properties: {ends: {const: true}}},
      then: {properties: {end: DATE}, required: ['end']},
    });
    form.field('/ends').choose(true);
    halfFill(form.field('/end'));
    form.field('/ends').choose(false);
    form.field('/ends').choose(true);
    assert.deepEqual([form.field('/end').error, form.issues[0].keyword], [undefined, 'required']);
  });

  it('is so when its row is brought back', () => {
    const form = createForm({type: 'array', items: {properties: {end: DATE}}}, {value: [{}]});
    halfFill(form.field('/0/end'));
    form.field('').remove(0);
    form.field('').undoRemove();
    assert.deepEqual([form.value, form.issues], [[{}], []]);
  });

  it('is so when its branch is chosen again', () => {
    const form = createForm({properties: {end: {oneOf: [DATE, {type: 'integer'}]}}});
    form.field('/end').selectBranch(0);
    halfFill(form.field('/end'));
    form.field('/end').selectBranch(1);
    form.field('/end').selectBranch(0);
    assert.deepEqual(form.issues, []);
  });
});

describe('in 30 locales and 10 time zones, around the changes of the clocks', () => {
  const LOCALES =
    `en-US en-GB en-CA en-IN de de-CH fr es-MX it nl pt-BR pl ru tr ar-EG he hi bn ja ko zh-CN zh-TW
    sv fi hu bg el th fa vi`.split(/\s+/);
  const HOUR = 3_600_000;
  /** An instant at which each zone's offset changed. */
  const CHANGES = {
    'America/Los_Angeles': ['2025-03-09T10:00Z', '2025-11-02T09:00Z'],
    'America/St_Johns': ['2025-03-09T05:30Z', '2025-11-02T04:30Z'],
    'America/Santiago': ['2025-04-06T03:00Z', '2025-09-07T04:00Z'],
    'Europe/London': ['2025-03-30T01:00Z', '2025-10-26T01:00Z'],
    'Europe/Berlin': ['2025-03-30T01:00Z', '2025-10-26T01:00Z'],
    'Africa/Cairo': ['2024-04-25T22:00Z', '2024-10-31T21:00Z'],
    'Asia/Kathmandu': ['1985-12-31T18:30Z'],
    'Australia/Lord_Howe': ['2025-04-05T15:00Z', '2025-10-04T15:30Z'],
    'Pacific/Chatham': ['2025-04-05T14:00Z', '2025-09-27T14:00Z'],
    'Pacific/Apia': ['2011-12-30T10:00Z'],
  };
  const seconds = (hours) => fc.integer({min: -hours * 3600, max: hours * 3600});
  const moments = fc
    .tuple(
      fc.constantFrom(...Object.entries(CHANGES).flatMap(([zone, all]) => all.map((at) => [zone, at]))),
      fc.oneof(seconds(1), seconds(2), seconds(24 * 365 * 5)),
    )
    .map(([[zone, at], shift]) => ({zone, instant: Date.parse(at) + shift * 1000}));
  const inEach = (check) =>
    LOCALES.forEach((locale, seed) =>
      fc.assert(
        fc.property(moments, ({zone, instant}) => {
          process.env.TZ = zone;
          check(locale, instant);
        }),
        {seed, numRuns: 20},
      ),
    );

  const iso = (instant) => new Date(instant).toISOString().replace('.000', '');
  const wallClock = (instant) => instant - new Date(instant).getTimezoneOffset() * 60_000;
  const DAY = {year: 'numeric', month: 'numeric', day: 'numeric', calendar: 'gregory', timeZone: 'UTC'};
  /** What a person enters for a reading of the clock: a picker gives ISO, and a text box gets the locale's own text. */
  function entered({field}, locale, clock, hasTime) {
    if (field().input.type !== 'text') return iso(clock).slice(0, hasTime ? 19 : 10);
    const time = new Date(clock).toLocaleTimeString(locale, {timeZone: 'UTC'});
    return `${new Date(clock).toLocaleDateString(locale, DAY)} ${hasTime ? time : ''}`;
  }

  it('a date is the day that was typed', () =>
    inEach((locale, instant) => {
      const form = dateForm('date', locale);
      assert.equal(form.enter(entered(form, locale, instant, false)), iso(instant).slice(0, 10));
    }));

  it('a time is the time that was typed, with a zone or without', () =>
    inEach((locale, instant) => {
      const text = iso(instant).slice(11, 19);
      assert.equal(dateForm('time', locale).enter(text), text);
      const {field, enter} = dateForm('time', locale, '14:00:00');
      const {hour12} = new Intl.DateTimeFormat(locale, {hour: 'numeric'}).resolvedOptions();
      assert.equal(field().input.type, hour12 ? 'time' : 'text');
      if (!hour12) assert.equal(enter(new Date(instant).toLocaleTimeString(locale, {timeZone: 'UTC'})), text);
      assert.deepEqual([enter(text), enter(field().inputText)], [text, text]);
      const stored = dateForm('time', locale, '12:00:00Z').enter(text);
      const offset = new Date().getTimezoneOffset() * 60_000;
      assert.equal(stored, iso(instant + offset).slice(11));
    }));

  it('a moment that is moved a little is that moment, in the hour that repeats too', () =>
    inEach((locale, instant) => {
      const loaded = instant - 1000;
      const isAcrossChange = wallClock(instant) - wallClock(loaded) !== 1000;
      const form = dateForm('date-time', locale, iso(isAcrossChange ? instant + 1000 : loaded));
      assert.equal(form.enter(entered(form, locale, wallClock(instant), true)), iso(instant));
      const shown = form.field().inputText;
      assert.deepEqual([form.enter(''), form.enter(shown)], [undefined, iso(instant)]);
    }));

  it('any reading of the clock is stored as that reading, or gets a message if the clocks skip it', () =>
    inEach((locale, instant) => {
      const clock = wallClock(instant - 3 * HOUR) + 3 * HOUR;
      const offsets = [instant - 30 * HOUR, instant + 30 * HOUR].map((at) => wallClock(at) - at);
      const meant = offsets.map((offset) => clock - offset).find((at) => wallClock(at) === clock);
      const form = dateForm('date-time', locale);
      form.enter(entered(form, locale, clock, true));
      assert.deepEqual(
        [form.form.value.at, form.form.issues.map(({params}) => params.reason)],
        meant === undefined ? [undefined, ['no-such-time']] : [iso(meant), []],
      );
    }));
});
