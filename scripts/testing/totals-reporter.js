import {writeFileSync} from 'node:fs';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** Writes a browser run's totals as Node's test runner does, for `scripts/test.js` to add up. */
export const totalsReporter = (file) => ({
  onTestRunFinished({sessions}) {
    const tests = sessions.flatMap(({testResults}) => testsOf(testResults));
    const passed = tests.filter((test) => test.passed).length;
    const skipped = tests.filter((test) => test.skipped).length;
    const brokenFiles = sessions.filter(({errors}) => errors.length > 0).length;
    const failed = tests.length - passed - skipped + brokenFiles;
    writeFileSync(file, `# pass ${passed}\n# fail ${failed}\n# skipped ${skipped}\n`);
  },
});
