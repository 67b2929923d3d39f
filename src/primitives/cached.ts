const MAX_RESULTS = 1000;

/** Wraps a function of one text so that each text is worked out once. */
export const cached = <Result>(compute: (text: string) => Result) => {
  const results = new Map<string, Result>();
  return (text: string): Result => {
    if (!results.has(text)) {
      // A server may pass on any language that a visitor names, so the cache has a bound.
      if (results.size >= MAX_RESULTS) results.clear();
      results.set(text, compute(text));
    }
    return results.get(text) as Result;
  };
};

/** `cached` for any arguments that are plain JSON. `Intl` objects are slow to make. */
export const memoized = <Arguments extends unknown[], Result>(make: (...values: Arguments) => Result) => {
  const byKey = cached((key) => make(...(JSON.parse(key) as Arguments)));
  return (...values: Arguments): Result => byKey(JSON.stringify(values));
};
