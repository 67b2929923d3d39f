import {cached} from './cached.js';
import {translatePattern} from './translate-pattern.js';

function tryCompile(compile: () => RegExp): RegExp | undefined {
  try {
    return compile();
  } catch {
    return undefined;
  }
}

/**
 * A schema's pattern as its author's platform reads it, or nothing when JavaScript cannot run it. One that is legal
 * under the `u` flag means what JSON Schema says it means.
 */
export const compilePattern = /* @__PURE__ */ cached(
  (source) => tryCompile(() => new RegExp(source, 'u')) ?? tryCompile(() => translatePattern(source)),
);
