import assert from 'node:assert/strict';
import {cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import ts from 'typescript';
import {readJson, readText, ROOT} from '../../scripts/files.js';
import {packTarball, scratchFolder, shell} from '../../scripts/testing/install.js';
import {codeBlocks} from '../package/manual.js';

const MANUAL = 'docs/frameworks.md';

/** The manual's examples under some headings, as files for an app's own build to check. */
function examplesUnder(headings) {
  const lines = readText(MANUAL).split('\n');
  const headingOver = (line) =>
    lines
      .slice(0, line)
      .findLast((text) => text.startsWith('## '))
      ?.slice(3);
  const blocks = codeBlocks(MANUAL).filter(
    ({line, language}) => headings.includes(headingOver(line)) && language !== 'sh',
  );
  assert.notEqual(blocks.length, 0, `${MANUAL} has no example under ${headings.join(' or ')}.`);
  return blocks.map(({line, language, code}) => [`manual-line-${line}.${language}`, code]);
}

/**
 * Copies a demo app out of the checkout, installs the packed tarball in it, and builds it with the manual's examples.
 * `APPS_DIR` keeps the installed dependencies from one run to the next.
 */
export function buildApp(name, headings) {
  const folder = join(process.env.APPS_DIR ?? scratchFolder(), name, 'app');
  for (const stale of ['src', 'dist', 'node_modules/editorfor'])
    rmSync(join(folder, stale), {recursive: true, force: true});
  cpSync(join(ROOT, 'demo', name), folder, {
    recursive: true,
    filter: (path) => !/[\\/](node_modules|dist)$/.test(path),
  });
  for (const shared of ['quote', 'orders'])
    cpSync(join(ROOT, 'demo', shared), join(folder, '..', shared), {recursive: true});
  const tarball = process.env.TARBALL ?? packTarball();
  shell(`npm install --no-save --prefer-offline --ignore-scripts --no-audit --no-fund "${tarball}"`, folder);
  for (const [file, code] of examplesUnder(headings)) writeFileSync(join(folder, 'src', file), code);
  shell('npm run build', folder);

  return {
    folder,
    run: (command) => shell(command, folder),
    builtFile(path, outputFolder = 'dist') {
      const file = join(folder, outputFolder, path === '/' ? 'index.html' : path);
      return existsSync(file) ? readFileSync(file) : undefined;
    },
    /** The names that an entry exports in plain Node. */
    exportsInNode: (specifier) =>
      shell(
        `node -e "import('${specifier}').then((entry) => console.log(Object.keys(entry).join(' ')))"`,
        folder,
      ).trim(),
    /** The lines of a file that the app's type checker refuses. */
    refusedLines(checker, file, lines) {
      const path = join(folder, 'src', file);
      writeFileSync(path, lines.join('\n'));
      try {
        shell(`npm exec --no -- ${checker} --pretty false`, folder);
        return [];
      } catch ({message}) {
        const places = [...message.matchAll(/^(\S+)\((\d+),\d+\): error/gm)];
        return [
          ...new Set(places.map(([place, name, line]) => (name.endsWith(file) ? lines[line - 1] : place))),
        ];
      } finally {
        rmSync(path);
      }
    },
    /** Checks a glue file as the rest of the source is checked, against this app's copy of its framework. */
    glueErrors(file) {
      const source = join(folder, 'source');
      mkdirSync(source, {recursive: true});
      for (const part of ['src', 'components'])
        cpSync(join(ROOT, part), join(source, part), {recursive: true});
      writeFileSync(join(source, 'package.json'), '{"type": "module"}');
      const compilerOptions = {...readJson('tsconfig.json').compilerOptions, types: []};
      const config = {compilerOptions, files: [`components/frameworks/${file}`]};
      const {fileNames, options} = ts.parseJsonConfigFileContent(config, ts.sys, source);
      const program = ts.createProgram(fileNames, options);
      const glue = program
        .getSourceFiles()
        .filter(({fileName}) => fileName.includes('/source/components/frameworks/'));
      assert.notEqual(glue.length, 0);
      const diagnostics = glue.flatMap((glueFile) => ts.getPreEmitDiagnostics(program, glueFile));
      return ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options));
    },
  };
}
