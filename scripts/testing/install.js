import {execSync} from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {ROOT} from '../files.js';

/** Runs a command line and gives its output, which a failure's message also holds. */
export function shell(command, cwd) {
  // `npm run` exports its own project's settings, which would send an inner npm back to this checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)|^npm_config_local_prefix$/i.test(name)),
  );
  try {
    return execSync(command, {cwd, env, encoding: 'utf8', stdio: 'pipe'});
  } catch (error) {
    throw new Error(`\`${command}\` failed:\n${error.stdout}${error.stderr}`, {cause: error});
  }
}

/** A new folder outside the checkout, removed when this process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'editorfor-'));
  process.once('exit', () => rmSync(folder, {recursive: true, force: true}));
  return folder;
}

/** The working tree as a clone of it would be: nothing built, and nothing installed. */
export function copyOfCheckout() {
  const folder = scratchFolder();
  const files = shell('git ls-files -z --cached --others --exclude-standard', ROOT).split('\0');
  for (const file of files.filter((file) => file && existsSync(join(ROOT, file))))
    cpSync(join(ROOT, file), join(folder, file));
  return folder;
}

/** Runs `npm pack` on a copy of the checkout, and gives the tarball's path. */
export function packTarball() {
  const folder = copyOfCheckout();
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  shell('npm pack', folder);
  return join(
    folder,
    readdirSync(folder).find((file) => file.endsWith('.tgz')),
  );
}

/** A new app that has installed these tarballs, git URLs or package names. */
export function appWith(...packages) {
  const app = join(scratchFolder(), 'app');
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), JSON.stringify({name: 'app', private: true, type: 'module'}));
  shell(
    `npm install --prefer-offline --no-audit --no-fund ${packages.map((name) => `"${name}"`).join(' ')}`,
    app,
  );
  return app;
}
