import {hasConverter} from '../../../src/converters/custom-converters.js';
import type {FieldNode} from '../../../src/form/state/field-node.js';
import {needsJson} from '../../../src/form/text/value-text.js';
import {own} from '../../../src/primitives/json.js';
import type {Field} from '../../../src/schema/field.js';
import {registered} from './registry.js';
import type {BuiltIn, FieldOptions, Mode, RenderContext} from './render-context.js';
import type {Template, TemplateDefinition} from './template.js';

export interface TemplateMatch {
  name: string;
  template: Template;
}

interface SearchResult {
  /** The templates that may render a node, best first. */
  matches: readonly TemplateMatch[];
  /** One that was asked for by name, and is not for this kind of field. */
  misfit?: string;
}

/** Formats whose template goes by another name. */
const FORMAT_TEMPLATES = {uri: 'url', iri: 'url', 'idn-email': 'email', textarea: 'multiline', phone: 'tel'};

const warned = new Set<string>();

/** Most fields ask for nothing but their kind, format and type, and share a result for as long as their render context stands. */
const results = new WeakMap<RenderContext, Map<string, SearchResult>>();

export function findTemplates(
  node: FieldNode,
  context: RenderContext,
  {mode, template}: FieldOptions,
): SearchResult {
  const {field} = node;
  const isJson = needsJson(node);
  if (isJson || template || field.template || field.hidden || field.currency || field.baseTypes.length)
    return search(field, isJson, context, mode, template);
  const key = `${mode} ${field.kind} ${field.format ?? ''}\0${field.typeName ?? ''}`;
  const known = results.get(context) ?? new Map<string, SearchResult>();
  const found = known.get(key) ?? search(field, isJson, context, mode);
  results.set(context, known.set(key, found));
  return found;
}

/** At each step of the search the element's own templates come first, then the registered ones, then the built-in. */
function search(
  field: Field,
  isJson: boolean,
  context: RenderContext,
  mode: Mode,
  requested?: string,
): SearchResult {
  const {kind, format} = field;
  const use = mode === 'edit' ? 'edit' : 'display';
  const matches: TemplateMatch[] = [];
  let misfit: string | undefined;

  const step = (name: string | false | undefined, {isAskedFor = false, isTypeName = false} = {}) => {
    if (!name) return;
    const local = own(context.templates, name) as Template | TemplateDefinition | undefined;
    // A type that happens to be called `hidden` or `table` has not asked for that template.
    const builtIn = isTypeName
      ? undefined
      : (own(context.modes[mode]?.templates, name) as BuiltIn | undefined);
    const definitions: TemplateDefinition[] = [
      typeof local === 'object' ? local : {[context.mode]: local},
      ...(registered.get(name) ?? []),
      {[use]: builtIn?.render, kinds: builtIn?.kinds},
    ];
    let isKnown = false;
    for (const {[use]: template, kinds} of definitions) {
      if (!template) continue;
      isKnown = true;
      // A replacement that names no kinds is for what the built-in is for, unless a field asks for it.
      if ((kinds ?? (isAskedFor ? undefined : builtIn?.kinds))?.includes(kind) ?? true)
        matches.push({name, template});
      else if (isAskedFor && !matches.length) misfit ??= name;
    }
    if (isAskedFor && !isKnown && use === 'edit' && !warned.has(name)) {
      warned.add(name);
      console.warn(`editorfor: there is no template named "${name}".`);
    }
  };

  if (field.hidden && !requested) step('hidden');
  if (isJson) {
    step('json');
    return {matches};
  }
  step(requested, {isAskedFor: true});
  step(field.template, {isAskedFor: true});
  // A string of format `json` holds JSON as text.
  step(format !== 'json' && format);
  step(format && (own(FORMAT_TEMPLATES, format) as string | undefined));
  step(!!field.currency && format !== 'currency' && 'currency');
  for (const name of [field.typeName, ...field.baseTypes]) step(name, {isTypeName: true});
  step(hasConverter(field) && 'converter');
  step(kind === 'any' ? 'json' : kind);
  return {matches, misfit};
}
