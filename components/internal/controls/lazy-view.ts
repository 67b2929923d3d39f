import {nothing} from 'lit';
import {lazyModule} from '../../../src/primitives/lazy-module.js';
import type {Control} from './control.js';

/**
 * Renders with a module that is imported when it is first needed. If the import fails, `fallback` renders a
 * plainer control, so that the form can still be filled in.
 */
export function lazyView<Module extends object>(importModule: () => Promise<Module>, name: keyof Module) {
  const lazy = lazyModule(importModule, name);
  return (
    owner: Pick<Control, 'wait'>,
    render: (module: Module) => unknown,
    fallback: (error: unknown) => unknown,
  ): unknown => {
    if (lazy.module) return render(lazy.module);
    if (lazy.error) return fallback(lazy.error);
    owner.wait(lazy.load());
    return nothing;
  };
}
