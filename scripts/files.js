import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join, relative, resolve, sep} from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');

export const readText = (path) => readFileSync(resolve(ROOT, path), 'utf8');
export const readJson = (path) => JSON.parse(readText(path));

/** The path from `base` to a file, with forward slashes on every system. */
export const pathFrom = (base, file) => relative(base, file).split(sep).join('/');

/** Every file below a folder, sorted, as paths from `base`. A folder that does not exist has none. */
export function filesUnder(folder, base = ROOT) {
  const absolute = resolve(base, folder);
  if (!existsSync(absolute)) return [];
  return readdirSync(absolute, {withFileTypes: true})
    .filter(({name}) => name !== 'node_modules')
    .flatMap((entry) => {
      const path = join(absolute, entry.name);
      return entry.isDirectory() ? filesUnder(path, base) : [pathFrom(base, path)];
    })
    .sort();
}
