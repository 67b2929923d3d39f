import {runnerConfig} from './scripts/testing/runner-config.js';

export default await runnerConfig({files: 'test/components/**/*.test.ts'});
