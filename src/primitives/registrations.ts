const listeners = new Set<() => void>();
let revision = 0;

/** Grows whenever a catalog, template, converter, provider or sanitizer comes or goes. */
export const registrationRevision = (): number => revision;

export function onRegistration(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** A page's script usually runs after its elements have rendered, so they are told to look again. */
export function registrationsChanged(): void {
  revision++;
  for (const listener of listeners) listener();
}
