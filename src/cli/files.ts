import * as fs from 'node:fs';
import {basename, dirname, join} from 'node:path';
import {assertFileSize, decode} from '../resources/decode.js';
import {FileError} from '../resources/file-error.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'It is a folder, not a file.',
  ENOTDIR: 'A part of its path is not a folder.',
  EEXIST: 'A part of its path is not a folder.',
  EACCES: 'Permission is denied.',
  ENOSPC: 'The disk is full.',
};

/** Turns the system's errors about a path into ones that a person can act on. */
export function onFile<Result>(path: string, act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    const {code, message} = error as NodeJS.ErrnoException;
    throw code ? new FileError(path, undefined, CAUSES[code] ?? message) : error;
  }
}

export const readTextFile = (path: string): string =>
  onFile(path, () => {
    assertFileSize(fs.statSync(path).size, path);
    return decode(fs.readFileSync(path), path);
  });

/** Replaces a file in one step, so that an interrupted run leaves the old one whole. */
export function writeAtomically(path: string, text: string): void {
  onFile(path, () => {
    const exists = fs.existsSync(path);
    // Renaming onto a link would replace the link, not the file that it leads to.
    const target = exists ? fs.realpathSync(path) : path;
    if (exists && fs.readFileSync(target).equals(Buffer.from(text))) return;
    fs.mkdirSync(dirname(target), {recursive: true});
    const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
    try {
      fs.writeFileSync(temporary, text, {flush: true});
      if (exists) fs.chmodSync(temporary, fs.statSync(target).mode);
      fs.renameSync(temporary, target);
    } finally {
      fs.rmSync(temporary, {force: true});
    }
  });
}

export const isSameFile = (a: string, b: string): boolean =>
  fs.existsSync(a) && fs.existsSync(b) && fs.realpathSync(a) === fs.realpathSync(b);
