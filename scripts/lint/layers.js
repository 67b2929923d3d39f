import {dirname, resolve} from 'node:path';
import {pathFrom, ROOT} from '../files.js';

/** A path's layer, and its folder within a layer that has several. What is in no layer, such as an entry, is above them all. */
function placeOf(path, layers) {
  for (const [rank, layer] of layers.entries()) {
    const folder = [layer].flat().find((candidate) => path.startsWith(`${candidate}/`));
    if (folder) return {rank, folder};
  }
  const rank = layers.findLastIndex((layer) => [layer].flat()[0].split('/')[0] === path.split('/')[0]);
  return {rank: rank + 0.5, folder: path.split('/')[0]};
}

/**
 * An ESLint rule: a folder imports only from itself and from the layers before it, types and `import()` included.
 * Folders that share a layer meet only through each other's `index`, which for an element registers it.
 */
export const layers = {
  meta: {type: 'problem', schema: [{type: 'array'}]},
  create({filename, options: [order], report}) {
    const importer = placeOf(pathFrom(ROOT, filename), order);
    const check = ({source}) => {
      if (!source?.value?.startsWith('.')) return;
      const path = pathFrom(ROOT, resolve(dirname(filename), source.value));
      const {rank, folder} = placeOf(path, order);
      const isSibling = rank === importer.rank && folder !== importer.folder;
      if (rank > importer.rank || (isSibling && path !== `${folder}/index.js`))
        report({
          node: source,
          message: `${importer.folder}/ may not import ${path}: see LAYERS in eslint.config.js.`,
        });
    };
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType':
        check,
    };
  },
};
