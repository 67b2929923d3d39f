import {mkdirSync, symlinkSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import ts from 'typescript';
import {pathFrom, readJson, ROOT} from '../../scripts/files.js';

const OPTIONS = {
  strict: true,
  target: 'es2022',
  module: 'nodenext',
  lib: ['es2023', 'dom'],
  types: [],
  jsx: 'react-jsx',
  checkJs: true,
  moduleDetection: 'force',
  noEmit: true,
};

/** Lets the files in a folder import this project's development dependencies, such as zod. */
export function lendDevelopmentPackages(folder) {
  for (const name of Object.keys(readJson('package.json').devDependencies)) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), {recursive: true});
    symlinkSync(join(ROOT, 'node_modules', name), link, 'junction');
  }
}

/** Writes files into a folder of an app, and gives the compiler's errors in them and in what they import. */
export function typeErrors(folder, files, options) {
  mkdirSync(folder, {recursive: true});
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  const compilerOptions = {...OPTIONS, typeRoots: [join(ROOT, 'node_modules/@types')], ...options};
  const config = ts.parseJsonConfigFileContent(
    {compilerOptions, files: files.map(([name]) => name)},
    ts.sys,
    folder,
  );
  const program = ts.createProgram(config.fileNames, config.options);
  return [...config.errors, ...ts.getPreEmitDiagnostics(program)].map(({file, start, code, messageText}) => ({
    file: file && pathFrom(folder, file.fileName),
    line: file && file.getLineAndCharacterOfPosition(start).line + 1,
    code,
    message: ts.flattenDiagnosticMessageText(messageText, ' '),
  }));
}
