// Prints the names that users' schemas and catalogs hold, as JSON. It imports the source, so it runs under tsx.
import {displayModes} from '../../components/templates/display/index.js';
import {editModes} from '../../components/templates/edit/index.js';
import {templates as messages} from '../../src/localize/locales/de.js';
import {BUILT_IN_PREFIX} from '../../src/localize/translator.js';
import {MEMBERS_KEYWORD} from '../../src/schema/standard/native-schemas.js';
import {filesUnder, readText} from '../files.js';

const withoutComments = (code) => code.replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '');
const keywordsIn = (file) => withoutComments(readText(file)).match(/(?<=[' ])x-\w[\w-]*/g) ?? [];

console.log(
  JSON.stringify({
    'Schema keywords': ['src/enums', 'src/schema', 'src/validation']
      .flatMap((folder) => filesUnder(folder))
      .flatMap(keywordsIn)
      // The adapters of schema libraries write this one for their own use.
      .filter((keyword) => keyword !== MEMBERS_KEYWORD),
    'Built-in templates of the editor': Object.keys(editModes.edit.templates),
    'Built-in templates of the display': Object.keys(displayModes.display.templates),
    'Catalog keys of the built-in messages': Object.keys(messages).map((id) => BUILT_IN_PREFIX + id),
  }),
);
