import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {converterOf, plainSpaces} from './converting.js';

process.env.TZ = 'America/Los_Angeles';

const NUMBER = {type: 'number'};
const DATE = {type: 'string', format: 'date'};
const DATE_TIME = {type: 'string', format: 'date-time'};

type Row = [format: string | object, value: unknown, text: string, locale?: string];

const shows = (schema: object, rows: Row[]) => {
  for (const [format, value, text, locale = 'en-US'] of rows)
    it(`shows ${value as string} as ${text} under ${JSON.stringify(format)} in ${locale}`, async () =>
      assert.equal((await converterOf({...schema, 'x-format': format}, {locale})).shown(value), text));
};

const inEdit = (schema: object, format: string | object, options = {}) =>
  converterOf({...schema, 'x-format': format, 'x-format-in-edit': true}, options);

describe('a number format', () => {
  shows({...NUMBER, 'x-currency': 'EUR'}, [
    ['{0:C2}', 1234.5, '1.234,50 €', 'de-DE'],
    ['c0', 1234.5, '€1,235'],
    ['N2', 1234.5, '1,234.50'],
    [{currencyDisplay: 'code', currency: 'USD'}, 5, 'EUR 5.00'],
  ]);
  shows(NUMBER, [
    ['N0', 1234.5, '1,235'],
    ['N', 1.005, '1.01'],
    ['N1', -0.01, '0.0'],
    ['F3', 1234.5, '1234,500', 'de-DE'],
    ['D5', -42, '-00042'],
    ['D5', 1.5, '1.5'],
    ['P1', 0.1234, '12.3%'],
    ['E2', 99999, '1.00E+005'],
    ['X4', 255, '00FF'],
    ['G', 1234.5, '1234.5'],
    ['Total: {0,8:N2} {{net}}', 5, 'Total: 5.00 {net}'],
    ['{0} kg', 1.5, '1,5 kg', 'de-DE'],
    ['#,##0.00', 1234567.891, '1,234,567.89'],
    ['#,##0.00', '9007199254740993.005', '9.007.199.254.740.993,01', 'de-DE'],
    ['#,##0', 12345678, '1,23,45,678', 'en-IN'],
    ['0,000', 5, '0,005'],
    ['#.##', 0.5, '.5'],
    ['0.##', 5, '5'],
    ['.00', 12.5, '12.50'],
    ['0.0#', -0.001, '0.0'],
    ['0.0%', 0.256, '25.6%'],
    ['#,##0,,"M"', 1234567890, '1,235M'],
    ['(###) ###-####', 5551234567, '(555) 123-4567'],
    ["\\#0 'in 0;1'", 7, '#7 in 0;1'],
    ['$#,##0.00', -5, '-$5.00'],
    ['0.00;(0.00);nil', -5, '(5.00)'],
    ['0.00;(0.00);nil', -0.001, 'nil'],
    ['0.0e0', 0.00123, '1.2e-3'],
    [{notation: 'compact'}, 1234, '1.2K'],
    [{style: 'unit', unit: 'kilogram'}, 5, '5 kg'],
    ['N2', 'n/a', 'n/a'],
  ]);

  it('applies in the box only with x-format-in-edit', async () => {
    assert.equal((await converterOf({...NUMBER, 'x-format': 'N2'})).format(5), '5');
    assert.equal((await inEdit(NUMBER, 'N2')).format(5), '5.00');
  });

  it('gives the exact number to edit where it rounds', async () => {
    const {format, edit} = await inEdit(NUMBER, 'F2');
    assert.equal(format(3.14159), '3.14');
    assert.deepEqual([3.14159, 3.1].map(edit!), ['3.14159', '3.10']);
  });

  it('reads a percentage as one', async () =>
    assert.deepEqual(['12.5%', '7'].map((await inEdit(NUMBER, 'P1')).read), [0.125, 0.07]));

  it('reads its own unit, but never one that scales the number', async () => {
    assert.deepEqual(['2.5 kg', '2.5', 'kg'].map((await inEdit(NUMBER, '{0:N1} kg')).read), [
      2.5,
      2.5,
      'invalid',
    ]);
    const thousands = await inEdit(NUMBER, '0,K');
    assert.equal(thousands.read('5K'), 'invalid');
    assert.equal(thousands.edit!(5000), '5,000');
  });

  it('lets money have the decimals that it shows', async () =>
    assert.equal((await inEdit({...NUMBER, 'x-currency': 'USD'}, 'C4')).read('$1.4595'), 1.4595));
});

describe('a date format', () => {
  shows(DATE, [
    ['d', '2024-03-05', '3/5/2024'],
    ['{0:d}', '2024-03-05', '05.03.2024', 'de-DE'],
    ['D', '2024-03-05', 'Tuesday, March 5, 2024'],
    ['Y', '2024-03-05', 'March 2024'],
    ['dd MMM yyyy', '2024-03-05', '05 Mar 2024'],
    ['dd/MM/yy', '2024-03-05', '05.03.24', 'de-DE'],
    ['d MMMM', '2024-03-05', '5 марта', 'ru'],
    ['MMMM', '2024-03-05', 'март', 'ru'],
    ["ddd 'the' d\\t\\h", '2024-03-05', 'Tue the 5th'],
    ['%d', '2024-03-05', '5'],
    [{dateStyle: 'long', timeZone: 'Pacific/Honolulu'}, '2024-03-05', 'March 5, 2024'],
    ['d', 'soon', 'soon'],
  ]);
  const instant = '2024-03-05T22:07:09.1200000Z';
  shows(DATE_TIME, [
    ['g', instant, '3/5/2024 2:07 PM'],
    ['T', instant, '14:07:09', 'de-DE'],
    ['s', instant, '2024-03-05T14:07:09', 'fi'],
    ['u', instant, '2024-03-05 22:07:09Z'],
    ['R', instant, 'Tue, 05 Mar 2024 22:07:09 GMT', 'de-DE'],
    ['O', instant, '2024-03-05T14:07:09.1200000-08:00'],
    ['hh:mm:ss.FFF tt zz', instant, '02:07:09.12 PM -08'],
    ['HH:mm:ss.FFF', '2024-03-05T22:07:09', '22:07:09'],
    [{timeStyle: 'long'}, instant, '2:07:09 PM PST'],
    [{timeStyle: 'long'}, '2024-03-05T22:07:09', '10:07:09 PM'],
    [{timeStyle: 'short', timeZone: 'Asia/Tokyo'}, instant, '7:07 AM'],
  ]);

  it('is typed as it is shown', async () => {
    const {read, inputType, explain} = await inEdit(DATE, 'dd MMM yyyy');
    assert.equal(inputType!(null), 'text');
    const texts = ['5 mar 2024', '2024-03-05', '31 Feb 2024', '5 Mar 24', ''];
    assert.deepEqual(texts.map(read), ['2024-03-05', '2024-03-05', 'invalid', 'invalid', null]);
    assert.equal(explain('invalid'), 'Enter a date like 31 Dec 2025');
  });

  it('reads Intl options and twelve-hour times', async () => {
    assert.equal(
      (await inEdit(DATE, {dateStyle: 'long'}, {locale: 'de'})).read('5. März 2024'),
      '2024-03-05',
    );
    assert.equal((await inEdit(DATE_TIME, 'g')).read('3/5/2024 12:07 am'), '2024-03-05T08:07:00Z');
    const time = await inEdit({type: 'string', format: 'time'}, 't');
    assert.equal(plainSpaces(time.format('14:30:00')), '2:30 PM');
    assert.deepEqual(['2:45PM', '13:45 AM'].map(time.read), ['14:45:00', 'invalid']);
  });

  it('keeps the parts that it does not show', async () => {
    const {read} = await inEdit(DATE_TIME, 'dd/MM/yyyy', {loaded: '2024-03-05T14:07:09'});
    assert.equal(read('06/03/2024'), '2024-03-06T14:07:09');
  });

  it('gives the full year to edit where two digits would name another', async () =>
    assert.deepEqual(['1930-03-05', '2030-03-05'].map((await inEdit(DATE, 'MM/dd/yy')).edit!), [
      '1930-03-05',
      '03/05/30',
    ]));

  it('keeps the picker for the ISO pattern, and for one that cannot be read back', async (test) => {
    const warn = test.mock.method(console, 'warn', () => {});
    assert.equal((await inEdit(DATE, '{0:yyyy-MM-dd}')).inputType!(null), 'date');
    assert.equal((await inEdit(DATE_TIME, 'yyyy-MM-dd hh:mm')).inputType!(null), 'datetime-local');
    assert.equal((await inEdit(DATE, 'Mdyyyy')).inputType!(null), 'date');
    assert.equal((await inEdit(DATE, 'MMy')).inputType!(null), 'date');
    assert.equal((await inEdit(DATE, 'yyyyy MM dd')).inputType!(null), 'date');
    assert.equal((await inEdit(DATE_TIME, 'yyyy-MM-dd tt')).inputType!(null), 'datetime-local');
    assert.equal((await inEdit(DATE, 'Y', {locale: 'zh-u-nu-hanidec'})).picker!(null).type, 'date');
    assert.equal(warn.mock.callCount(), 6);
  });
});

it('puts text around a string', async () =>
  assert.equal((await converterOf({type: 'string', 'x-format': 'No. {0}'})).shown('A7'), 'No. A7'));

describe('an unsupported format', () => {
  const rows: [object, string | object, unknown, string][] = [
    ...['Z2', 'dd MMM', '{1:N2}', '{0:N2', "0 'open", 'N99', {style: 'money'}].map(
      (format): [object, string | object, unknown, string] => [NUMBER, format, 1.5, '1.5'],
    ),
    [DATE, 'N2', '2024-03-05', 'Mar 5, 2024'],
    [DATE, 'YYYY-MM-DD', '2024-03-05', 'Mar 5, 2024'],
    [DATE, {dateStyle: 'tiny'}, '2024-03-05', 'Mar 5, 2024'],
  ];
  for (const [schema, format, value, text] of rows)
    it(`warns once of ${JSON.stringify(format)} and falls back`, async (test) => {
      const warn = test.mock.method(console, 'warn', () => {});
      await inEdit(schema, format);
      assert.equal((await inEdit(schema, format)).shown(value), text);
      assert.equal(warn.mock.callCount(), 1);
      assert.ok(`${warn.mock.calls[0]!.arguments[0]}`.includes(JSON.stringify(format)));
    });
});
