import {registrationsChanged} from './registrations.js';
import {retryImport} from './retry-import.js';

/** Code that is imported when it is first needed, so that a page that never needs it does not pay for it. */
export interface LazyModule<Module> {
  /** The module, once it has loaded. */
  readonly module: Module | undefined;
  /** Why the import failed, until `retryLoads` brings it. It is logged once. */
  readonly error: Error | undefined;
  /** The first import while it is under way. It never rejects. */
  readonly pending: Promise<void> | undefined;
  /** Starts the import, unless it has been tried or is not needed, and returns `pending`. */
  load(): Promise<void> | undefined;
  /** For an entry that imports the module at start-up, so that nothing has to wait for it. */
  provide(module: Module): void;
}

const retries = new Set<() => unknown>();

/** Has the next `retryLoads` call a function, once. */
export const retryLater = (retry: () => unknown): void => void retries.add(retry);

/** Asks again for every file that has failed to load. A render must not call it, or each failure would cause the next. */
export function retryLoads(): void {
  const due = [...retries];
  retries.clear();
  for (const retry of due) retry();
}

class LazyImport<Module extends object> implements LazyModule<Module> {
  module: Module | undefined;
  error: Error | undefined;
  pending: Promise<void> | undefined;
  readonly #import: () => Promise<Module>;

  constructor(importModule: () => Promise<Module>) {
    this.#import = importModule;
  }

  load(): Promise<void> | undefined {
    if (this.module || this.error) return undefined;
    return (this.pending ??= this.#attempt());
  }

  provide(module: Module): void {
    const hadFailed = !!this.error;
    this.module = module;
    this.error = this.pending = undefined;
    // Nothing waits for a module that has failed.
    if (hadFailed) registrationsChanged();
  }

  #attempt(): Promise<void> {
    return this.#import().then(
      (module) => this.provide(module),
      (error: unknown) => {
        if (!this.error) console.error(error);
        this.pending = undefined;
        if (this.module) return;
        this.error ??= error instanceof Error ? error : new Error(String(error));
        retryLater(() => this.#attempt());
      },
    );
  }
}

/** For example, `lazyModule(() => import('./layouts.js'), 'table')`, where `table` is any one of its exports. */
export const lazyModule = <Module extends object>(
  importModule: () => Promise<Module>,
  name: keyof Module,
): LazyModule<Module> => new LazyImport(() => retryImport(importModule, name));
