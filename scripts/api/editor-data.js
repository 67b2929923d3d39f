// Completion data for editors, from the manifest's elements.
import {readJson} from '../files.js';

const choicesOf = (type) =>
  /^'[^']*'( \| '[^']*')*$/.test(type?.text) ? type.text.slice(1, -1).split("' | '") : undefined;
const isBoolean = (type) => type?.text === 'boolean';
const described = ({name, description}) => ({name, description});

export const vscodeHtmlData = (elements) => ({
  version: 1.1,
  tags: elements.map(({tagName, description, attributes}) => ({
    name: tagName,
    description,
    attributes: attributes.map((attribute) => ({
      ...described(attribute),
      // VS Code's name for an attribute that takes no value.
      valueSet: isBoolean(attribute.type) ? 'v' : undefined,
      values: choicesOf(attribute.type)?.map((name) => ({name})),
    })),
  })),
});

export function vscodeCssData(elements) {
  const all = (key, spell) => [
    ...new Map(
      elements
        .flatMap((element) => element[key])
        .map(({name, description}) => [name, {name: spell(name), description}]),
    ).values(),
  ];
  return {
    version: 1.1,
    properties: all('cssProperties', (name) => name),
    pseudoClasses: all('cssStates', (name) => `:state(${name})`),
    pseudoElements: all('cssParts', (name) => `::part(${name})`),
  };
}

function attributeValue(type) {
  if (isBoolean(type)) return {kind: 'no-value', type: 'boolean'};
  return {type: choicesOf(type) ? type.text : 'string'};
}

/** For JetBrains editors. */
export function webTypes(elements) {
  const {name, version} = readJson('package.json');
  return {
    $schema: 'https://json.schemastore.org/web-types',
    name,
    version,
    'description-markup': 'markdown',
    'js-types-syntax': 'typescript',
    contributions: {
      html: {
        elements: elements.map((element) => ({
          name: element.tagName,
          description: element.description,
          source: {module: name, symbol: element.name},
          attributes: element.attributes.map((attribute) => ({
            ...described(attribute),
            value: attributeValue(attribute.type),
          })),
          slots: element.slots.map(described),
          js: {
            properties: element.members
              .filter(({kind}) => kind === 'field')
              .map((member) => ({
                ...described(member),
                type: member.type.text,
                'read-only': member.readonly,
              })),
            events: element.events.map((event) => ({...described(event), type: event.type?.text})),
          },
          css: {properties: element.cssProperties.map(described), parts: element.cssParts.map(described)},
        })),
      },
    },
  };
}
