/** Code that is imported when it is first needed, so that a page that never needs it does not pay for it. */
export interface LazyModule<Module> {
  /** The module, once it has loaded. */
  readonly module: Module | undefined;
  /** Why the import failed, once it has. It is logged once, and not tried again. */
  readonly error: Error | undefined;
  /** The import while it is under way. It never rejects. */
  readonly pending: Promise<void> | undefined;
  /** Starts the import, unless it has been tried or is not needed, and returns `pending`. */
  load(): Promise<void> | undefined;
  /** For an entry that imports the module at start-up, so that nothing has to wait for it. */
  provide(module: Module): void;
}

class LazyImport<Module> implements LazyModule<Module> {
  module: Module | undefined;
  error: Error | undefined;
  pending: Promise<void> | undefined;
  readonly #import: () => Promise<Module>;

  constructor(importModule: () => Promise<Module>) {
    this.#import = importModule;
  }

  load(): Promise<void> | undefined {
    if (this.module || this.error) return undefined;
    return (this.pending ??= this.#import().then(
      (module) => this.provide(module),
      (error: unknown) => {
        console.error(error);
        this.pending = undefined;
        if (!this.module) this.error = error instanceof Error ? error : new Error(String(error));
      },
    ));
  }

  provide(module: Module): void {
    this.module = module;
    this.error = this.pending = undefined;
  }
}

/** For example, `lazyModule(() => import('./table.js'))`. */
export const lazyModule = <Module extends object>(importModule: () => Promise<Module>): LazyModule<Module> =>
  new LazyImport(importModule);
