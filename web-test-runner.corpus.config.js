import {corpusMiddleware} from './scripts/testing/corpus.js';
import {runnerConfig} from './scripts/testing/runner-config.js';

export default await runnerConfig({
  files: 'test/corpus/*.browser.ts',
  middleware: [corpusMiddleware()],
  testTimeout: 120_000,
  fileTimeout: 900_000,
});
