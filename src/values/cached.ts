/** Remembers a function's results by its arguments, which are plain JSON. `Intl` objects are slow to make. */
export const cached = <Arguments extends unknown[], Result>(make: (...values: Arguments) => Result) => {
  const results = new Map<string, Result>();
  return (...values: Arguments): Result => {
    const key = JSON.stringify(values);
    if (!results.has(key)) results.set(key, make(...values));
    return results.get(key)!;
  };
};
