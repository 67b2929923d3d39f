import {html, type TemplateResult} from 'lit';
import {live} from 'lit/directives/live.js';
import type {Converter} from '../../src/values/converter.js';
import type {Draft} from '../../src/values/draft.js';
import type {JsonObject} from '../../src/values/json.js';
import {controlAttributes, type Control} from './control.js';

export interface TextBox {
  value: unknown;
  draft: Draft | undefined;
  converter: Converter;
  multiline?: boolean;
  /** The view's own attributes, such as `type`. */
  attributes?: JsonObject;
  /** The person typed. The owner keeps the draft, and takes its value. */
  onDraft(draft: Draft): void;
  /** The person left text that was read. The owner drops the draft, so that the value is formatted again. */
  onSettle(): void;
}

/** A box for a value that is typed as text. It keeps no state: the draft is its owner's. */
export function textBox(control: Control, box: TextBox): TemplateResult {
  const {value, draft} = box;
  const converter = draft?.converter ?? box.converter;
  const text = live(draft?.text ?? converter.format(value));

  const read = (input: HTMLInputElement) =>
    box.onDraft({
      text: input.value,
      converter,
      // A picker that is half filled in has no text.
      parsed:
        input.validity.badInput && !input.value
          ? {ok: false, reason: 'invalid'}
          : converter.parse(input.value),
    });
  const listener = (event: Event) => {
    const input = event.target as HTMLInputElement;
    if (event.type === 'input' || (input.validity.badInput && !draft)) read(input);
    else if (draft?.parsed.ok) box.onSettle();
  };
  const shared = controlAttributes(control, {
    type: !box.multiline && (converter.inputType?.(value) ?? 'text'),
    inputmode: converter.inputMode,
    placeholder: control.placeholder,
    readonly: control.readonly,
    ...box.attributes,
  });
  return box.multiline
    ? html`<textarea part="control" ${shared} .value=${text} @input=${listener} @blur=${listener}></textarea>`
    : html`<input part="control" ${shared} .value=${text} @input=${listener} @blur=${listener} />`;
}
