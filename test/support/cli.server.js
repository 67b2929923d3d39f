import {spawnSync} from 'node:child_process';
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {pathFrom, ROOT} from '../../scripts/files.js';

let folder;

/** Lets a browser test write files into a served scratch folder, and run the `editorfor` command there. */
export default {
  name: 'editorfor-command',
  executeCommand({command, payload}) {
    if (command !== 'editorfor') return undefined;
    mkdirSync(join(ROOT, '.tmp'), {recursive: true});
    folder ??= mkdtempSync(join(ROOT, '.tmp', 'cli-'));
    for (const [name, text] of Object.entries(payload.files ?? {})) writeFileSync(join(folder, name), text);
    const args = ['--import', 'tsx', join(ROOT, 'src/cli/main.ts'), ...payload.args.split(' ')];
    const {status, stdout, stderr} = spawnSync(process.execPath, args, {cwd: folder, encoding: 'utf8'});
    return {status, printed: stdout + stderr, url: `/${pathFrom(ROOT, folder)}/`};
  },
  serverStop() {
    if (folder) rmSync(folder, {recursive: true, force: true});
  },
};
