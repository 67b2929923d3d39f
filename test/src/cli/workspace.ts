import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join} from 'node:path';
import type {TestContext} from 'node:test';
import {run} from '../../../src/cli/run.js';

/** Makes a folder with these files the working directory, until the test ends. */
export function workspace(test: TestContext, files: Record<string, string | Buffer | object>) {
  const [before, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), 'editorfor-'))];
  process.chdir(folder);
  test.after(() => {
    process.chdir(before);
    rmSync(folder, {recursive: true});
  });
  for (const [name, content] of Object.entries(files)) write(name, content);
}

export function write(name: string, content: string | Buffer | object) {
  mkdirSync(dirname(name), {recursive: true});
  writeFileSync(
    name,
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2),
  );
}

export const read = (name: string) => readFileSync(name, 'utf8');

export function editorfor(commandLine: string) {
  let [out, errors] = ['', ''];
  const code = run(commandLine.split(' '), {
    print: (text) => (out += text),
    warn: (line) => (errors += `${line}\n`),
  });
  return {code, out, errors};
}

export const resx = (texts: Record<string, string>) =>
  `<root>${Object.entries(texts)
    .map(([name, text]) => `\n<data name="${name}"><value>${text}</value></data>`)
    .join('')}</root>`;

export const PERSON = {
  title: 'Person',
  properties: {firstName: {type: 'string'}, age: {title: 'Age', type: 'integer'}},
};
