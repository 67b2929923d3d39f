// Empties `dist/` and writes the typings. Rollup then adds the code.
import {rmSync} from 'node:fs';
import {join} from 'node:path';
import {ROOT} from '../files.js';
import {emitTypings} from './emit-typings.js';

rmSync(join(ROOT, 'dist'), {recursive: true, force: true});
emitTypings();
