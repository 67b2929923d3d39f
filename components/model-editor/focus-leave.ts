import type {FormEngine} from '../../src/form/engine.js';
import {showErrors} from '../../src/form/field-issues.js';
import {whenLeft} from '../internal/dom/focus-leave.js';

/** Shows the errors of each field and group that focus has left. One listener serves them all. */
export function showErrorsOnLeaving(event: FocusEvent, engine: FormEngine): void {
  const path = event.composedPath() as HTMLElement[];
  for (const wrapper of path.slice(0, path.indexOf(event.currentTarget as HTMLElement))) {
    const pointer = (wrapper as Partial<HTMLElement>).dataset?.path;
    if (pointer === undefined) continue;
    const {node} = engine.find(pointer);
    whenLeft(event, wrapper, () => {
      showErrors(node);
      // A template that makes its own DOM has waited for this to be rendered again.
      if (engine.lastEdited === node) node.invalidate();
      engine.commit();
    });
  }
}
