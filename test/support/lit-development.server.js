import {build} from 'esbuild';
import {ROOT} from '../../scripts/files.js';

/** Serves the elements bundled with Lit's development build, which throws where the production build goes on. */
export default {
  name: 'lit-development',
  async serve({path}) {
    if (path !== '/lit-development.js') return undefined;
    const {outputFiles} = await build({
      absWorkingDir: ROOT,
      entryPoints: ['components/index.ts'],
      conditions: ['development'],
      bundle: true,
      format: 'esm',
      target: 'es2022',
      write: false,
    });
    return outputFiles[0].text;
  },
};
