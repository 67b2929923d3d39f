import {str} from '@lit/localize';
import {css, html} from 'lit';
import {translator} from '../../../src/localize/translator.js';
import type {TemplateContext} from '../../internal/render/template.js';

/** The input that the picker belongs to. It is made on the first click, so that until then a field has one input. */
function pickerInputBeside(button: HTMLElement): HTMLInputElement {
  if (button.nextElementSibling) return button.nextElementSibling as HTMLInputElement;
  const input = button.ownerDocument.createElement('input');
  Object.assign(input, {tabIndex: -1, ariaHidden: 'true', onfocus: () => button.focus()});
  button.after(input);
  return input;
}

function openPicker(button: HTMLElement, context: TemplateContext): void {
  const {min = '', max = ''} = context.extraAttributes ?? {};
  // With no form of its own, its limits cannot block the page's.
  const input = Object.assign(pickerInputBeside(button), {step: 'any', min, max}, context.input.picker);
  input.setAttribute('form', '');
  input.oninput = () => {
    context.setText(input.value);
    context.blur();
  };
  try {
    input.showPicker();
  } catch {
    // Browsers refuse in a frame from another origin. The date can still be typed.
    button.parentElement?.querySelector('input')?.focus();
  }
}

/** A date's text input, with a button that opens the browser's picker. */
export function withDatePicker(context: TemplateContext, input: unknown): unknown {
  const {label} = context;
  // Its name is a title, so that a search for the field by its label finds only the input.
  return html`<div part="date-box">
    ${input}
    <button
      part="date-picker"
      type="button"
      title=${translator(context.language)(str`Pick a date for ${label}`, {id: 'pickDate'})}
      ?disabled=${context.disabled || context.readonly}
      @click=${(event: Event) => openPicker(event.currentTarget as HTMLElement, context)}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d="M2.5 3.5h11v10h-11zM2.5 6.5h11M5.5 1.5v3M10.5 1.5v3" />
      </svg>
    </button>
  </div>`;
}

export const dateStyles = css`
  [part~='date-box'] {
    position: relative;
    /* The input has its text's direction, and the button stands at the end of the page's. */
    &:dir(ltr) > input[part~='control'][type] {
      padding-right: 2.2em;
    }
    &:dir(rtl) > input[part~='control'][type] {
      padding-left: 2.2em;
    }
    /* The picker opens under this input, which is never seen. */
    & > input:not([part]) {
      position: absolute;
      inset: 0;
      box-sizing: border-box;
      width: 100%;
      opacity: 0;
      pointer-events: none;
    }
  }
  [part~='date-picker'] {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    display: grid;
    place-items: center;
    width: 2.2em;
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: var(--_muted);
    font: inherit;
    cursor: pointer;
    &[type]:focus-visible {
      outline-offset: -2px;
    }
    &:disabled {
      visibility: hidden;
    }
    & > svg {
      width: 1em;
      fill: none;
      stroke: currentColor;
      stroke-width: 1.3;
    }
    @media print {
      display: none;
    }
  }
`;
