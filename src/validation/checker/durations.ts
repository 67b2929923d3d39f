/** The ways in which servers write a length of time. */
const DURATIONS = [
  // ISO 8601, with any unit left out, and signed as a whole or, by Java, in each unit: `-P1Y35D`, `PT-1H-0.5S`
  /^[-+]?P(?!$)(-?\d+Y)?(-?\d+M)?(-?\d+W)?(-?\d+D)?(T(?!$)(-?\d+H)?(-?\d+M)?(-?\d+([.,]\d+)?S)?)?$/,
  // A .NET TimeSpan, Django, and Python's own text: `1.02:03:04`, `1 02:03:04`, `1 day, 2:03:04`
  /^-?(\d+(\.| | days?, ))?\d+:[0-5]\d:[0-5]\d(\.\d+)?$/,
  // A PostgreSQL interval: `1 year 2 mons 3 days 04:05:06`
  /^([-+]?\d+ (year|mon|day)s?( (?!$)|$)){1,3}([-+]?\d+:[0-5]\d:[0-5]\d(\.\d+)?)?$/,
  // Go and Protocol Buffers: `1h30m0s`, `1.5ms`
  /^-?((\d+h)?\d+m)?\d+(\.\d+)?[mµn]?s$/,
];

/** ISO 8601 allows decimals on whichever unit comes last, as in `PT1.5H`. */
const withoutLastDecimals = (text: string) => text.replace(/[.,]\d+(?=[YMWDH]$)/, '');

export const isDuration = (text: string): boolean =>
  DURATIONS.some((spelling) => spelling.test(withoutLastDecimals(text)));
