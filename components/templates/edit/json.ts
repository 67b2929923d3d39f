import type {TemplateContext} from '../../internal/render/template.js';
import {editText} from './text.js';

/** A value with no usable description. One that waits for a branch to be chosen has no input yet. */
export function editJson(context: TemplateContext): unknown {
  const {choosers, value, input} = context;
  const awaitsBranch = choosers.length > 0 && choosers.at(-1)?.branch === undefined;
  return awaitsBranch && !input.hasDraft && !Object.keys(value ?? {}).length ? '' : editText(context);
}
