/** The schema of each .NET type. Those that a double cannot hold are stored as strings. */
export const SCHEMAS: Record<string, {type: string | string[]; format: string}> = {
  int16: {type: 'integer', format: 'int16'},
  int32: {type: 'integer', format: 'int32'},
  int64: {type: ['integer', 'string'], format: 'int64'},
  decimal: {type: ['number', 'string'], format: 'decimal'},
  double: {type: 'number', format: 'double'},
  float: {type: 'number', format: 'float'},
  DateTime: {type: 'string', format: 'date-time'},
  DateTimeOffset: {type: 'string', format: 'date-time'},
  DateOnly: {type: 'string', format: 'date'},
  TimeOnly: {type: 'string', format: 'time'},
  TimeSpan: {type: 'string', format: 'duration'},
};

export const storedValue = ({type, value}: {type: string; value: string}): string | number =>
  [SCHEMAS[type]!.type].flat().includes('string') ? value : Number(value);

type Row = [specifier: string, value: string, text: string, culture?: string];

const ROWS: Record<string, Row[]> = {
  int16: [['X', '-7', 'FFF9']],
  int32: [
    ['X', '-7', 'FFFFFFF9'],
    ['x10', '-255', '00ffffff01'],
    ['B8', '5', '00000101'],
    ['B', '-2', '11111111111111111111111111111110'],
    ['G2', '1250', '1.3E+03'],
    ['G', '1000000000', '1000000000'],
    ['D25', '-42', '-0000000000000000000000042'],
    ['P0', '12', '1.200 %', 'es-ES'],
    ['0', '-5', '−5', 'sv-SE'],
    ['Yes;Yes;No', '0', 'No'],
    ['0;(0);nil;unused', '-3', '(3)'],
    [';(0)', '3', ''],
    ['0E0 E0', '1200', '1E3 E0'],
  ],
  int64: [
    ['X', '-7', 'FFFFFFFFFFFFFFF9'],
    ['N0', '9223372036854775807', '9,223,372,036,854,775,807'],
    ['E16', '9007199254740993', '9.0071992547409930E+015'],
  ],
  decimal: [
    ['G3', '1234.5678', '1.23E+03'],
    ['g3', '1234.5678', '1,23e+03', 'de-DE'],
    ['G3', '999.5', '1E+03'],
    ['G4', '0.00001234', '1.234E-05'],
    ['G4', '0.0001234', '0.0001234'],
    ['G', '1.50', '1.50'],
    ['G0', '1.50', '1.5'],
    ['G', '0.0000000000000000000000000001', '0.0000000000000000000000000001'],
    ['F28', '0.1234567890123456789012345678', '0.1234567890123456789012345678'],
    ['F2', '1.005', '1.01'],
    ['F0', '2.5', '3'],
    ['F2', '-0.001', '0.00'],
    ['#.##E0', '0', '0E0'],
    ['##.#e+00', '0', '00e+00'],
    ['{0:N1} ({0:P0})', '0.25', '0.3 (25%)'],
  ],
  double: [
    ['G3', '1234.5678', '1.23E+03'],
    ['#.##E0', '0', '0E0'],
    ['F2', '1.005', '1.00'],
    ['0.00', '1.005', '1.01'],
    ['F0', '2.5', '2'],
    ['F2', '-0.001', '-0.00'],
    ['0.0;(0.0)', '-0.001', '-0.0'],
    ['G17', '0.1', '0.10000000000000001'],
    ['G', '0.00001', '1E-05'],
    ['G', '1e16', '10000000000000000'],
    ['G', '1e17', '1E+17'],
    ['R3', '1234.5678', '1234.5678'],
    ['#,##0', '1234567890123456', '1,234,567,890,123,460'],
  ],
  float: [
    ['F10', '0.1', '0.1000000015'],
    ['0.0000000000', '0.1', '0.1000000000'],
    ['G', '1e9', '1E+09'],
  ],
  DateTime: [
    ['d', '0001-01-01T00:00:00', '1/1/0001'],
    ['{0:d} um {0:t}', '2024-03-05T14:07:09', '05.03.2024 um 14:07', 'de-DE'],
    ['O', '2024-03-05T14:07:09Z', '2024-03-05T14:07:09.0000000Z'],
    ["h 'o\\'clock'", '2024-03-05T14:07:09', "2 o'clock"],
    ['fff', '2024-03-05T14:07:09.12', '120'],
    ['tt', '2024-03-05T14:07:09', 'PM'],
    ["ss' s.'FFF", '2024-03-05T14:07:09', '09 s'],
    ['%dd', '2024-03-05T14:07:09', '55'],
  ],
  DateTimeOffset: [['O', '2024-03-05T14:07:09+00:00', '2024-03-05T14:07:09.0000000+00:00']],
  DateOnly: [
    ['O', '2024-03-05', '2024-03-05'],
    ['R', '2024-03-05', 'Tue, 05 Mar 2024'],
    ['yyyy/M/d', '2024-03-05', '2024. 3. 5', 'ko-KR'],
  ],
  TimeOnly: [
    ['O', '14:07:09.5', '14:07:09.5000000'],
    ['R', '14:07:09', '14:07:09'],
  ],
  TimeSpan: [
    ['hh\\:mm', '13:30:00', '13:30'],
    ['hh\\:mm', '-1.02:03:04', '02:03'],
    ["d' days, '%h' h'", '12.02:03:04', '12 days, 2 h'],
    ['m\\:ss\\.FFF', '00:01:05.2500000', '1:05.25'],
    ['c', '-1.02:03:04.5000000', '-1.02:03:04.5000000'],
    ['g', '1.02:03:04.5000000', '1:2:03:04,5', 'de-DE'],
    ['G', '02:03:04', '0:02:03:04.0000000'],
  ],
};

/** What .NET writes for a reader in UTC. The tests against real servers ask .NET for each of them. */
export const DOTNET_CASES = Object.entries(ROWS).flatMap(([type, rows]) =>
  rows.map(([specifier, value, text, culture = 'en-US']) => ({type, specifier, value, text, culture})),
);
