/**
 * Runs every `*.fuzz.ts` beside this file for longer than the test suite can afford.
 *
 *     node --import tsx test/fuzz/run.ts [seconds for each property] [part of a file name]
 *
 * A file default-exports fast-check properties by name. `FUZZ_SEED` repeats a run.
 */
import {readdirSync} from 'node:fs';
import fc from 'fast-check';

const [seconds = '10', only = ''] = process.argv.slice(2);
const seed = Number(process.env.FUZZ_SEED ?? Math.floor(Math.random() * 2 ** 31));
const files = readdirSync(new URL('.', import.meta.url)).filter(
  (name) => name.endsWith('.fuzz.ts') && name.includes(only),
);

if (!(Number(seconds) > 0) || !files.length) {
  console.error('Usage: run.ts [seconds for each property] [part of the name of a *.fuzz.ts file]');
  process.exit(2);
}

console.log(`FUZZ_SEED=${seed}`);
for (const file of files) {
  const module = (await import(`./${file}`)) as {default: Record<string, fc.IRawProperty<unknown>>};
  for (const [name, property] of Object.entries(module.default)) {
    const result = await fc.check(property, {
      seed,
      numRuns: 1e9,
      interruptAfterTimeLimit: Number(seconds) * 1000,
    });
    console.log(`${result.failed ? 'FAIL' : 'ok  '} ${file}: ${name} (${result.numRuns} runs)`);
    if (!result.failed) continue;
    console.log(fc.stringify(result.counterexample), '\n', result.errorInstance);
    process.exitCode = 1;
  }
}
