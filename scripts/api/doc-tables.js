import {basename} from 'node:path';
import {filesUnder, readText} from '../files.js';

/** The tables are those of the element that the page is named for, or that the first marker names. */
const MARKED = /(<!-- api:start ?([\w-]*) -->)[^]*?(<!-- api:end -->)/g;

const code = (text) => (text ? `\`${text}\`` : '');
const row = (cells) => `| ${cells.map((cell = '') => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (title, header, rows) =>
  rows.length === 0 ? [] : [`### ${title}`, [header, header.map(() => '---'), ...rows].map(row).join('\n')];

const shortType = (type) => code(type?.text.replace(/ \| undefined$/, ''));
const call = ({name, parameters}) =>
  `${name}(${parameters.map(({name, optional}) => name + (optional ? '?' : '')).join(', ')})`;
const named = (items) => items.map(({name, description}) => [code(name) || '(default)', description]);

function tablesOf({attributes, members, events, slots, cssParts, cssStates}) {
  const fields = members.filter(({kind}) => kind === 'field');
  const propertyRows = [
    ...attributes.map(({name, fieldName, type, description}) => [
      code(name),
      code(fieldName),
      shortType(type),
      description,
    ]),
    ...fields
      .filter(({attribute}) => !attribute)
      .map(({name, type, readonly, description}) => [
        '',
        code(name) + (readonly ? ' (read-only)' : ''),
        shortType(type),
        description,
      ]),
  ];
  const methods = members.filter(({kind}) => kind === 'method');
  return [
    ...table('Attributes and properties', ['Attribute', 'Property', 'Type', 'Meaning'], propertyRows),
    ...table(
      'Methods',
      ['Method', 'Meaning'],
      methods.map((method) => [code(call(method)), method.description]),
    ),
    ...table('Events', ['Event', 'Meaning'], named(events)),
    ...table('Slots', ['Slot', 'Meaning'], named(slots)),
    ...table('Parts', ['Part', 'Meaning'], named(cssParts)),
    ...table('States', ['State', 'Meaning'], named(cssStates)),
  ].join('\n\n');
}

/** Each page of the manual that has markers, with its tables filled in, and the tags that no page describes. */
export function docPages(elements) {
  const undocumented = new Set(elements.map(({tagName}) => tagName));
  const pages = filesUnder('docs')
    .filter((path) => path.endsWith('.md') && /^<!-- api:start/m.test(readText(path)))
    .map((path) => {
      const text = readText(path).replace(MARKED, (_, start, namedTag, end) => {
        const tag = namedTag || basename(path, '.md');
        const element = elements.find(({tagName}) => tagName === tag);
        if (!element) throw new Error(`${path} asks for the tables of <${tag}>, which is not an element.`);
        undocumented.delete(tag);
        return [start, tablesOf(element), end].join('\n\n');
      });
      return [path, text];
    });
  return {pages, undocumented: [...undocumented]};
}
