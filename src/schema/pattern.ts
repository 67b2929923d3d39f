/** A schema's pattern, or nothing when it is broken. Many real ones, such as `\-`, are legal only without `u`. */
export function compilePattern(pattern: string): RegExp | undefined {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags);
    } catch {
      // The next flags may read it.
    }
  }
  return undefined;
}
