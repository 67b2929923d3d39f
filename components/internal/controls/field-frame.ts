import {html, nothing, type TemplateResult} from 'lit';
import {ifDefined} from 'lit/directives/if-defined.js';
import type {JsonObject} from '../../../src/primitives/json.js';
import {attributes} from './attribute-directives.js';
import type {Control} from './control.js';

/** The words around a control. */
export interface Captions {
  label?: unknown;
  /** The label names the control but is not visible, as in a table's cell. */
  labelHidden?: boolean;
  hint?: unknown;
  error?: string;
  /** Whether the error should be read out as it appears. */
  announce?: boolean;
  /** Buttons that act on the whole value. */
  buttons?: unknown;
}

export const describedBy = (id: string, {hint, error}: Captions): string | undefined =>
  error ? `${id}-error${hint ? ` ${id}-hint` : ''}` : hint ? `${id}-hint` : undefined;

export const hintOf = (id: string, {hint}: Captions): unknown =>
  hint ? html`<div part="hint" id="${id}-hint">${hint}</div>` : nothing;

export function errorOf(id: string, {error, announce}: Captions): unknown {
  const role = announce ? 'alert' : undefined;
  return error ? html`<div part="error" id="${id}-error" role=${ifDefined(role)}>${error}</div>` : nothing;
}

/** A control with its label, hint and error. `wrapper` has the attributes of the element around them. */
export const fieldFrame = (
  {id, labelId, required}: Control,
  captions: Captions,
  content: unknown,
  wrapper: JsonObject = {part: 'field'},
): TemplateResult =>
  html`<div ${attributes(wrapper)}>
    <label
      part="label"
      id=${labelId}
      for=${id}
      ?data-required=${required}
      ?data-unseen=${captions.labelHidden}
      >${captions.label}</label
    >${content}${errorOf(id, captions)}${hintOf(id, captions)}${captions.buttons ?? nothing}
  </div>`;

/** An error in the schema or a template. It is for a developer, and so in English. */
export const schemaErrorNotice = (text: string): TemplateResult =>
  html`<div part="schema-error" role="alert" lang="en" dir="ltr">${text}</div>`;
