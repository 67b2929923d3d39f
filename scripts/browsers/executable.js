import {existsSync} from 'node:fs';
import {delimiter, join} from 'node:path';

/** The browser that an environment variable names, else the first of `names` on PATH or of `places` that exists. */
export function findExecutable(variable, names, places = []) {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} is ${chosen}, which does not exist.`);
  if (chosen) return chosen;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name + suffix)));
  return [...onPath, ...places].find((path) => existsSync(path));
}
