import {nothing} from 'lit';
import type {Control} from './control.js';

/**
 * Makes a way to draw with a module that is imported when it is first needed. Should that fail, `fallback`
 * draws a plainer control, so that the form can still be filled in.
 */
export function lazyView<Module>(load: () => Promise<Module>) {
  let module: Module | null | undefined;
  let loading: Promise<unknown> | undefined;
  return (control: Control, draw: (module: Module) => unknown, fallback: () => unknown): unknown => {
    if (module !== undefined) return module ? draw(module) : fallback();
    loading ??= load().then(
      (loaded) => (module = loaded),
      (error: unknown) => {
        module = null;
        console.error(error);
      },
    );
    control.wait(loading);
    return nothing;
  };
}
