import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {esbuildPlugin} from '@web/dev-server-esbuild';
import {defaultReporter} from '@web/test-runner';
import {a11ySnapshotPlugin} from '@web/test-runner-commands/plugins';
import {launcherFor} from '../browsers/launchers.js';
import {minifyLiterals} from '../build/minify-literals.js';
import {XML_PARSER, XML_PARSER_FILE, xmlParserModule} from '../build/xml-parser.js';
import {filesUnder, ROOT} from '../files.js';
import {totalsReporter} from './totals-reporter.js';

/** Tests see the templates and styles as they ship. */
const shippedLiterals = {
  name: 'minify-literals',
  transform: ({path, body}) => (/^\/components\/.*\.ts$/.test(path) ? minifyLiterals(body).code : undefined),
};

const shippedXmlParser = {
  name: 'xml-parser',
  resolveImport: ({source}) => (source === XML_PARSER ? `/${XML_PARSER_FILE}` : undefined),
  serve: ({path}) => (path === `/${XML_PARSER_FILE}` ? xmlParserModule() : undefined),
};

/** Each `test/support/*.server.js` default-exports a plugin, a list of them, or a function that returns either. */
async function supportPlugins() {
  const files = filesUnder('test/support').filter((file) => file.endsWith('.server.js'));
  const modules = await Promise.all(files.map((file) => import(pathToFileURL(join(ROOT, file)).href)));
  const plugins = modules.map(({default: plugin}) => (typeof plugin === 'function' ? plugin() : plugin));
  return (await Promise.all(plugins)).flat();
}

/** The web-test-runner configuration. `BROWSER_NAME` chooses `chromium`, `firefox` or `webkit`. */
export async function runnerConfig({files, middleware = [], testTimeout = 15_000, fileTimeout = 300_000}) {
  const totalsFile = process.env.TOTALS_FILE;
  return {
    rootDir: ROOT,
    files,
    nodeResolve: {exportConditions: ['browser', 'production']},
    // Real key presses go to the focused page, so only one may be open.
    concurrency: 1,
    browsers: [await launcherFor(process.env.BROWSER_NAME ?? 'chromium')],
    browserStartTimeout: 120_000,
    testsStartTimeout: 120_000,
    testsFinishTimeout: fileTimeout,
    testFramework: {config: {timeout: testTimeout}},
    reporters: [
      defaultReporter({reportTestProgress: process.stdout.isTTY === true || !totalsFile}),
      ...(totalsFile ? [totalsReporter(totalsFile)] : []),
    ],
    middleware,
    plugins: [
      ...(await supportPlugins()),
      esbuildPlugin({ts: true, json: true, target: 'es2022'}),
      shippedLiterals,
      shippedXmlParser,
      // The commands for keys, mouse, viewport and media are built in.
      a11ySnapshotPlugin(),
    ],
  };
}
