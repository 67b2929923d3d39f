import {registrationsChanged} from '../../../src/primitives/registrations.js';
import type {Template, TemplateDefinition} from './template.js';

/** The definitions under each name, the latest first. */
export const registered = new Map<string, TemplateDefinition[]>();

/**
 * Adds a template for every editor and display, or replaces a built-in one. A bare template is for editing.
 * @returns A function that takes it away again.
 */
export function registerTemplate<Value = unknown>(
  name: string,
  template: Template<Value> | TemplateDefinition<Value>,
): () => void {
  const definition = (typeof template === 'object' ? {...template} : {edit: template}) as TemplateDefinition;
  if (!name || !(definition.edit ?? definition.display))
    throw new TypeError('registerTemplate takes a name, and a function, a tag name or {edit, display}.');
  registered.set(name, [definition, ...(registered.get(name) ?? [])]);
  registrationsChanged();
  return () => {
    registered.set(name, registered.get(name)?.filter((other) => other !== definition) ?? []);
    registrationsChanged();
  };
}
