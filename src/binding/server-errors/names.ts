import {splitName} from '../names.js';

/** Servers spell one name as `unitPrice`, `UnitPrice` and `unit_price`. */
export const foldName = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/** The segments of a form name in any style, or of a JSONPath: `Lines[0].Price`, `$['lines'][0]`. */
export const splitServerName = (name: string): string[] =>
  splitName(name.replace(/^\$(?=$|[.[])/, '').replace(/(\[)['"]|['"](\])/g, '$1$2'));
