import {registrationsChanged} from '../primitives/registrations.js';
import type {Provider} from './field.js';

/** A new list after each change, so that an open schema keeps the one that it was read with. */
export let providers: readonly Provider[] = [];

function setProviders(list: readonly Provider[]): void {
  providers = list;
  registrationsChanged();
}

/**
 * Adds a convention that every schema is read with.
 * @returns A function that takes it away again.
 */
export function registerProvider(provider: Provider): () => void {
  setProviders([...providers, provider]);
  return () => setProviders(providers.filter((other) => other !== provider));
}
