import {cached} from '../localize/language-tag.js';

/** Remembers a function's results by its arguments, which are plain JSON. `Intl` objects are slow to make. */
export const memoized = <Arguments extends unknown[], Result>(make: (...values: Arguments) => Result) => {
  const byKey = cached((key) => make(...(JSON.parse(key) as Arguments)));
  return (...values: Arguments): Result => byKey(JSON.stringify(values));
};
