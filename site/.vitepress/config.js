import {cpSync} from 'node:fs';
import {join} from 'node:path';
import {defineConfig} from 'vitepress';
import {liveExamples} from './live-examples.js';
import {sidebar} from './sidebar.js';

const SITE = join(import.meta.dirname, '..');

/** The pages lie outside this folder, and would not find its Vue. */
const siteVue = {
  name: 'site-vue',
  enforce: 'pre',
  resolveId(id, _importer, options) {
    if (!/^vue(\/|$)/.test(id)) return undefined;
    return options.ssr
      ? {id, external: true}
      : this.resolve(id, join(SITE, 'package.json'), {skipSelf: true});
  },
};

export default defineConfig({
  title: 'editorfor',
  description: 'Forms from a JSON Schema, as custom elements',
  base: process.env.SITE_BASE ?? '/manual/',
  srcDir: '../docs',
  outDir: 'dist',
  head: [['link', {rel: 'icon', href: 'data:,'}]],
  // The tutorials link to the reader's own server.
  ignoreDeadLinks: 'localhostLinks',
  markdown: {
    config: liveExamples,
    languageAlias: {cshtml: 'razor'},
    languages: ['razor'],
    // GitHub's anchors, so that one link serves the Markdown and the site.
    anchor: {
      slugify: (title) =>
        title
          .toLowerCase()
          .replace(/[^\p{L}\d _-]/gu, '')
          .replaceAll(' ', '-'),
    },
  },
  themeConfig: {sidebar, search: {provider: 'local'}},
  vite: {plugins: [siteVue]},
  buildEnd: ({outDir}) => cpSync(join(SITE, '../dist/cdn'), join(outDir, 'cdn'), {recursive: true}),
});
