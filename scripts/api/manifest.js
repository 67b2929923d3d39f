import {create, ts} from '@custom-elements-manifest/analyzer';
import {litPlugin} from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import {filesUnder, readText} from '../files.js';
import {membersOf} from './members.js';

const builtPath = (source) => `dist/${source.replace(/\.ts$/, '.js')}`;
const className = (tag) => tag.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
const byName = (a, b) => (a.name < b.name ? -1 : 1);

const tidy = (items = []) =>
  items
    .map(({inheritedFrom, description, ...item}) => ({
      ...item,
      ...(description && {description: description.replace(/\s+/g, ' ')}),
    }))
    .sort(byName);

function analyze(sources) {
  const modules = sources.map((path) =>
    ts.createSourceFile(path, readText(path), ts.ScriptTarget.ES2022, true),
  );
  return create({modules, plugins: litPlugin()}).modules.flatMap(({declarations}) => declarations);
}

/** An attribute takes the type and description of its property, unless an `@attr` tag gives its own. */
function attributesOf(analyzed, members) {
  return tidy(analyzed.attributes).flatMap(({name, fieldName, type, description}) => {
    const member = members.find((candidate) => candidate.name === fieldName);
    if (fieldName && !member) return [];
    // Only the property can hold the model itself.
    const text = (member?.type ?? type)?.text.replace(/( \| Value)? \| undefined$/, '');
    return {
      name: name.toLowerCase(),
      fieldName,
      type: text && {text},
      description: description ?? member.description,
    };
  });
}

/** The analyzer reads tags and Lit's properties. Members come from the typings, which know their real types. */
function describeElement(tagName, symbol, analyzed, typings) {
  const members = membersOf(typings, symbol).sort(byName);
  const attributes = attributesOf(analyzed, members);
  return {
    kind: 'class',
    name: analyzed.name,
    customElement: true,
    tagName,
    description: analyzed.description,
    superclass: {name: 'LitElement', package: 'lit'},
    attributes,
    members: members.map((member) => ({
      ...member,
      attribute: attributes.find(({fieldName}) => fieldName === member.name)?.name,
    })),
    // The analyzer also guesses at events from `dispatchEvent` calls; only those with a `@fires` tag are public.
    events: tidy(analyzed.events).filter(({description}) => description),
    slots: tidy(analyzed.slots),
    cssParts: tidy(analyzed.cssParts),
    cssProperties: tidy(analyzed.cssProperties),
    cssStates: tidy(analyzed.cssStates),
  };
}

/** The Custom Elements Manifest. Each `components/<tag>/index.ts` registers that tag and exports its class. */
export function manifestOf(typings) {
  const sources = filesUnder('components').filter((path) => !path.startsWith('components/frameworks/'));
  const declarations = analyze(sources);
  const modules = sources.flatMap((source) => {
    const tag = /^components\/(\w+-[\w-]+)\/index\.ts$/.exec(source)?.[1];
    if (!tag) return [];
    const name = className(tag);
    const exported = typings.exportsOf(typings.fileOf(source)).find((symbol) => symbol.name === name);
    if (!exported) throw new Error(`${source} must export the class ${name}.`);
    const analyzed = declarations.find((candidate) => candidate.kind === 'class' && candidate.name === name);
    const declaration = {name, module: builtPath(source)};
    return {
      kind: 'javascript-module',
      path: builtPath(source),
      declarations: [describeElement(tag, typings.resolve(exported), analyzed, typings)],
      exports: [
        {kind: 'js', name, declaration},
        {kind: 'custom-element-definition', name: tag, declaration},
      ],
    };
  });
  return {schemaVersion: '2.1.0', modules};
}

export const elementsOf = (manifest) => manifest.modules.flatMap(({declarations}) => declarations);
