// Follows a page of the manual as a reader would, in an empty folder.
import {spawn} from 'node:child_process';
import {appendFileSync, copyFileSync, writeFileSync} from 'node:fs';
import {basename, join} from 'node:path';
import {readText} from '../../scripts/files.js';
import {freePort} from '../../scripts/testing/free-port.js';
import {packTarball, scratchFolder, shell} from '../../scripts/testing/install.js';
import {eventually} from '../support/eventually.js';
import {codeBlocks} from './manual.js';

const SERVER_COMMAND = /^(node|npx) /;

/** Each block of a page, with the file that the sentence before it names. */
function stepsOf(page) {
  const lines = readText(page).split('\n');
  return codeBlocks(page).map((block) => {
    const sentence = lines[block.line - 4];
    return {...block, file: /`([\w/]+\.\w+)`/.exec(sentence)?.[1], isAddition: sentence.startsWith('Add')};
  });
}

/** Writes a page's files, runs its commands, and starts its server. `optionsFor(port)` is added to the server's command. */
export async function follow(page, test, optionsFor = () => '') {
  const folder = scratchFolder();
  const tarball = process.env.TARBALL ?? packTarball();
  copyFileSync(tarball, join(folder, basename(tarball)));
  let start;
  for (const {language, code, file, isAddition} of stepsOf(page)) {
    if (language !== 'sh') (isAddition ? appendFileSync : writeFileSync)(join(folder, file), code);
    for (const command of language === 'sh' ? code.trim().split('\n') : []) {
      if (SERVER_COMMAND.test(command)) start = command;
      else shell(command, folder);
    }
  }

  const port = await freePort();
  const env = {...process.env, PORT: port};
  const server = spawn(`${start} ${optionsFor(port)}`, {
    cwd: folder,
    env,
    shell: true,
    detached: true,
    stdio: 'ignore',
  });
  test.after(() => process.kill(-server.pid));
  const origin = `http://127.0.0.1:${port}`;
  await eventually(async () => (await fetch(origin)).ok, true);
  return origin;
}
