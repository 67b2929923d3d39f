import assert from 'node:assert/strict';
import {it} from 'node:test';
import {filesUnder, readText} from '../../scripts/files.js';

const EXPORT =
  /^export (?:declare |abstract |async )*(?:const|let|function\*?|class|interface|type|enum) (\w+)/gm;

/** Each of these has one meaning, in files that all follow one pattern. */
const isConvention = (file, name) =>
  (file.includes('/locales/') && name === 'templates') ||
  (file.startsWith('components/templates/') && ['render', 'styles'].includes(name)) ||
  (file.startsWith('components/frameworks/') && ['useForm', 'useField'].includes(name)) ||
  // React's wrapper of an element has the element's name.
  (file === 'components/frameworks/react.ts' &&
    /^[A-Z]/.test(name) &&
    readText(file).includes(`const ${name} `));

it('exports no name from two files', () => {
  const filesByName = new Map();
  for (const file of ['src', 'components'].flatMap((folder) => filesUnder(folder))) {
    for (const [, name] of readText(file).matchAll(EXPORT))
      if (!isConvention(file, name)) filesByName.set(name, new Set(filesByName.get(name)).add(file));
  }
  assert.deepEqual([...filesByName.get('validate')], ['src/validation/validate.ts']);
  const repeated = [...filesByName].filter(([, files]) => files.size > 1);
  assert.deepEqual(
    repeated.map(([name, files]) => `${name}: ${[...files].join(', ')}`),
    [],
  );
});
