import type {FormEngine} from '../../src/form/engine/engine.js';
import {whenLeft} from '../internal/dom/focus-leave.js';

/** Shows the errors of each field and group that focus has left. One listener serves them all. */
export function showErrorsOnLeaving(event: FocusEvent, engine: FormEngine): void {
  const path = event.composedPath() as HTMLElement[];
  for (const wrapper of path.slice(0, path.indexOf(event.currentTarget as HTMLElement))) {
    const pointer = (wrapper as Partial<HTMLElement>).dataset?.path;
    if (pointer === undefined) continue;
    const {node} = engine.store.find(pointer);
    whenLeft(event, wrapper, () => engine.leave(node));
  }
}
