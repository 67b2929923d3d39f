import type {Provider} from './field.js';

export const providers: Provider[] = [];

/**
 * Adds a convention that every schema opened from now on is read with.
 * @returns A function that takes it away again.
 */
export function registerProvider(provider: Provider): () => void {
  providers.push(provider);
  return () => void (providers.includes(provider) && providers.splice(providers.indexOf(provider), 1));
}
