import type {XmlElement} from '@rgrove/parse-xml';
import type {CatalogEntries} from './entries.js';
import {childrenNamed} from './xml.js';

/** The string resources of a .NET `.resx` file. Its locale is only in its name. */
export function readResx(root: XmlElement): CatalogEntries {
  const entries = childrenNamed(root, 'data').flatMap((data) => {
    const {name, type = 'System.String', mimetype} = data.attributes;
    // Names that begin with `>>` are the Windows Forms designer's own records.
    if (!name || name.startsWith('>>') || mimetype || !/^System\.String\s*(,|$)/.test(type)) return [];
    const [value] = childrenNamed(data, 'value');
    const text = value?.text ?? (childrenNamed(data, 'comment').length ? '' : data.text);
    return {key: name, text, offset: data.start};
  });
  return {entries};
}
