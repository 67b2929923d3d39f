import {cached} from './cached.js';

/** A currency code from markup or data, which may be absent or half typed. */
export const currencyCode = (code: unknown): string | undefined =>
  typeof code === 'string' ? /^[A-Z]{3}$/.exec(code.trim().toUpperCase())?.[0] : undefined;

/** How many decimals a currency has. */
export const currencyPlaces = /* @__PURE__ */ cached(
  (currency): number =>
    new Intl.NumberFormat('en', {style: 'currency', currency}).resolvedOptions().maximumFractionDigits ?? 2,
);
