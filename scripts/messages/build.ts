// Brings xliff/ up to date with the source, then writes src/localize/locales/ from it.
import {buildLocales, localizer, sourceMessages} from './localizer.js';

sourceMessages();
await localizer.writeInterchangeFiles();
await buildLocales();
