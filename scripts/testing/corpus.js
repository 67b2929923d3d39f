import {existsSync, readFileSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {filesUnder, ROOT} from '../files.js';

export const CORPUS_DIR = resolve(ROOT, process.env.CORPUS_DIR ?? '../shared/corpus');

export function requireCorpus() {
  if (!existsSync(CORPUS_DIR))
    throw new Error(`There is no corpus at ${CORPUS_DIR}. Set CORPUS_DIR to its folder.`);
}

/** Serves the corpus byte for byte under `/corpus/`, and the list of its files at `/corpus/index.json`. */
export function corpusMiddleware() {
  requireCorpus();
  const files = filesUnder('.', CORPUS_DIR);
  return (context, next) => {
    if (!context.path.startsWith('/corpus/')) return next();
    const file = decodeURIComponent(context.path.slice('/corpus/'.length));
    if (file === 'index.json') context.body = files;
    else if (files.includes(file)) context.body = readFileSync(join(CORPUS_DIR, file));
    else context.status = 404;
  };
}
