import type {FieldNode} from '../../src/form/state/field-node.js';
import {firstFocusable} from '../internal/dom/focus.js';
import type {FormHost} from '../internal/render/form-controller.js';
import type {RenderScheduler} from '../internal/render/scheduler.js';

/** The first control of the first field or group whose `x-attributes` ask for focus. */
function askedForBySchema(node: FieldNode, scheduler: RenderScheduler): HTMLElement | undefined {
  const asks = (node.field.attributes?.autofocus ?? false) !== false;
  let target = asks ? firstFocusable(scheduler.elementOf(node)) : undefined;
  for (const child of node.madeChildren) target ??= askedForBySchema(child, scheduler);
  return target;
}

/** A control that has the attribute itself, or the first of a group of choices that has. */
const markedIn = (root: ParentNode): HTMLElement | undefined =>
  [...root.querySelectorAll<HTMLElement>('[data-path] [autofocus]:not(:disabled,[hidden] *)')].map(
    (marked) => firstFocusable(marked) ?? marked,
  )[0];

/** The control that `autofocus` stands for: one that is singled out, or else the editor's first. */
export function autofocusTarget(editor: FormHost): HTMLElement | undefined {
  const {engine, placed, scheduler} = editor.controller;
  if (!engine) return undefined;
  let target = markedIn(editor.renderRoot);
  for (const {autofocus, renderRoot} of placed)
    target ??= autofocus ? firstFocusable(renderRoot) : markedIn(renderRoot);
  return target ?? askedForBySchema(engine.store.root, scheduler) ?? (editor.autofocus ? editor : undefined);
}
