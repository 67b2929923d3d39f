/** A length of time in the parts that a .NET `TimeSpan` shows. */
export interface TimeSpan {
  isNegative: boolean;
  days: number;
  hours: number;
  minutes: number;
  seconds: number;
  /** The seven digits after the seconds. */
  fraction: string;
}

type Parts = Partial<Record<'sign' | 'days' | 'hours' | 'minutes' | 'seconds' | 'fraction', string>>;

const CONSTANT =
  /^(?<sign>-)?(?:(?<days>\d{1,8})\.)?(?<hours>[01]?\d|2[0-3]):(?<minutes>[0-5]\d):(?<seconds>[0-5]\d)(?:\.(?<fraction>\d{1,7}))?$/;

/** Years and months have no fixed length, so a duration with either is no `TimeSpan`. */
const ISO =
  /^(?<sign>-)?P(?!$)(?:(?<days>\d{1,8})D)?(?:T(?!$)(?:(?<hours>\d{1,9})H)?(?:(?<minutes>\d{1,11})M)?(?:(?<seconds>\d{1,12})(?:\.(?<fraction>\d{1,7}))?S)?)?$/;

/** Carries what is too large for its part, so that 90 minutes are an hour and a half. */
export function timeSpanOf({sign, days, hours, minutes, seconds, fraction = ''}: Parts): TimeSpan {
  const total =
    ((Number(days ?? 0) * 24 + Number(hours ?? 0)) * 60 + Number(minutes ?? 0)) * 60 + Number(seconds ?? 0);
  return {
    isNegative: !!sign && total + Number(fraction) > 0,
    days: Math.floor(total / 86_400),
    hours: Math.floor(total / 3600) % 24,
    minutes: Math.floor(total / 60) % 60,
    seconds: total % 60,
    fraction: fraction.padEnd(7, '0'),
  };
}

/** Reads a stored value: .NET's `1.02:03:04`, or ISO 8601's `P1DT2H3M4S`. */
export function readTimeSpan(value: unknown): TimeSpan | undefined {
  const parts = typeof value === 'string' ? (CONSTANT.exec(value) ?? ISO.exec(value))?.groups : undefined;
  return parts && timeSpanOf(parts);
}

const pad = (number: number) => `${number}`.padStart(2, '0');

/** As .NET stores it, and writes it under `c`. */
export const constantText = ({isNegative, days, hours, minutes, seconds, fraction}: TimeSpan): string =>
  [
    isNegative ? '-' : '',
    days ? `${days}.` : '',
    [hours, minutes, seconds].map(pad).join(':'),
    Number(fraction) ? `.${fraction}` : '',
  ].join('');

export function isoText({isNegative, days, hours, minutes, seconds, fraction}: TimeSpan): string {
  const part = (count: number, unit: string) => (count ? `${count}${unit}` : '');
  const lastPart = Number(fraction) ? `${seconds}.${fraction.replace(/0+$/, '')}S` : part(seconds, 'S');
  // RFC 3339 allows no gap between the hours and the seconds.
  const time = part(hours, 'H') + (hours && lastPart ? `${minutes}M` : part(minutes, 'M')) + lastPart;
  return `${isNegative ? '-' : ''}P${part(days, 'D')}${time || !days ? `T${time || '0S'}` : ''}`;
}
