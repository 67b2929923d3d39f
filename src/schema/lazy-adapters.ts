import {lazyModule} from '../primitives/lazy-module.js';

/**
 * Whatever checks values provides the adapters, since it cannot wait. A control for one value runs no pattern
 * and asks no library, so it loads them only for a schema that has a use for them, and then reads that schema again.
 */
export const lazyAdapters = lazyModule(() => import('./adapters.js'), 'vendorOf');

function tryRegExp(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** `compilePattern` for code that only describes a field. Until the adapters are here, JavaScript's reading stands in. */
export function readPattern(source: string): RegExp | undefined {
  if (lazyAdapters.module) return lazyAdapters.module.compilePattern(source);
  const pattern = tryRegExp(source, 'u');
  if (!pattern) void lazyAdapters.load();
  return pattern ?? tryRegExp(source, '');
}
