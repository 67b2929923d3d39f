import {html, nothing, type TemplateResult} from 'lit';
import {ifDefined} from 'lit/directives/if-defined.js';
import {live} from 'lit/directives/live.js';
import {translator} from '../../../../src/localize/translator.js';
import {controlAttributes} from '../attribute-directives.js';
import type {Control} from '../control.js';
import {choiceContent, choiceParts, withStyles} from './choice-content.js';
import {groupStyles} from './group-styles.js';
import {grouped, isOffered, type ChoiceItem, type Choices} from './choices.js';

/** Radio buttons or checkboxes, which `buttons` renders as a row of buttons. */
export function groupView(control: Control, view: Choices, appearance: string): TemplateResult {
  const {id, disabled, readonly} = control;
  const type = view.multiple || appearance === 'checkboxes' ? 'checkbox' : 'radio';
  const isRadio = type === 'radio';
  // Focus moves to the first choice when the focused element is about to be removed.
  const focusFirst = ({target}: Event) =>
    (target as Element).closest('fieldset')?.querySelector('input')?.focus();

  // The empty `form` keeps an input in the page's own DOM from being posted under its group's name.
  const item = (choice: ChoiceItem) =>
    isOffered(choice)
      ? html`<label part=${choiceParts(appearance === 'buttons' ? 'choice choice-button' : 'choice', choice)}
          ><input
            part="choice-input"
            type=${type}
            name=${id}
            form=""
            value=${choice.text}
            aria-readonly=${ifDefined(readonly && !isRadio ? 'true' : undefined)}
            ?disabled=${disabled}
            .checked=${live(choice.selected)}
            @click=${(event: Event) => readonly && event.preventDefault()}
            @change=${(event: Event) => {
              if (readonly) return;
              if (choice.onlyIfSelected) focusFirst(event);
              view.onPick([choice]);
            }}
          />${choiceContent(choice)}</label
        >`
      : nothing;

  const clear = (event: Event) => {
    focusFirst(event);
    view.onClear();
  };
  const canClear =
    (view.clearable ?? !control.required) &&
    !readonly &&
    !disabled &&
    view.choices.some(({selected}) => selected);

  return html`<fieldset
    part="choices"
    data-appearance=${appearance}
    ${withStyles(groupStyles)}
    ${controlAttributes(control, {
      role: isRadio && 'radiogroup',
      'aria-labelledby': control.labelId,
      'aria-required': isRadio && control.required && 'true',
      'aria-readonly': isRadio && readonly && 'true',
    })}
  >
    ${grouped(view.choices).map(([group, members]) =>
      !group
        ? members.map(item)
        : members.some(isOffered)
          ? html`<div part="choice-group" role="group" aria-label=${group}>
              <div part="choice-group-label" aria-hidden="true">${group}</div>
              ${members.map(item)}
            </div>`
          : nothing,
    )}${
      canClear
        ? html`<button part="clear" type="button" aria-describedby=${control.labelId} @click=${clear}>
            ${translator(control.language)('Clear', {id: 'clear'})}
          </button>`
        : nothing
    }
  </fieldset>`;
}
