import {rmSync} from 'node:fs';
import {join} from 'node:path';
import {ROOT} from '../files.js';

rmSync(join(ROOT, 'dist'), {recursive: true, force: true});
