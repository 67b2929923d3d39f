import {join} from 'node:path';
import {appWith, packTarball} from '../../scripts/testing/install.js';

/** `npm run test:package` packs once for all files; a file that is run alone packs for itself. */
export const TARBALL = process.env.TARBALL ?? packTarball();
export const APP = appWith(TARBALL);
export const PACKAGE = join(APP, 'node_modules/editorfor');
