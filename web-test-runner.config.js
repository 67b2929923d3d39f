import {esbuildPlugin} from '@web/dev-server-esbuild';
import {chromeLauncher} from '@web/test-runner-chrome';
import {sendKeysPlugin, sendMousePlugin} from '@web/test-runner-commands/plugins';

export default {
  files: 'test/components/**/*.test.ts',
  nodeResolve: {exportConditions: ['browser', 'production']},
  // Real key presses go to the focused page, so only one may be open.
  concurrency: 1,
  testFramework: {config: {timeout: 15000}},
  browsers: [
    chromeLauncher({
      launchOptions: {
        args: ['--disable-background-networking', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
      },
    }),
  ],
  plugins: [esbuildPlugin({ts: true, json: true, target: 'es2022'}), sendKeysPlugin(), sendMousePlugin()],
};
