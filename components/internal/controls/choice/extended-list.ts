import {html, nothing} from 'lit';
import {AsyncDirective, directive} from 'lit/async-directive.js';
import type {EnumType} from '../../../../src/enums/enum-type.js';
import {translator} from '../../../../src/localize/translator.js';
import {OptionRequest} from '../combobox/option-request.js';
import type {Control} from '../control.js';
import {withStyles} from './choice-content.js';
import {enumListView, type EnumView} from './enum-view.js';
import {comboboxStyles} from '../combobox/styles.js';
import {actionsOf, choiceOf, selectedValues} from './selection.js';

/** An input for the text that an open enum takes beside its members. What is entered joins the choices. */
function otherInput(control: Control, view: EnumView, type: EnumType): unknown {
  const {id, labelId, language} = control;
  const other = translator(language)('Other', {id: 'otherOption'});
  const onChange = ({target}: Event) => {
    const input = target as HTMLInputElement;
    const parsed = type.parse(input.value, language);
    if (!parsed.ok) return;
    input.value = '';
    if (selectedValues(type, view.value, view.multiple).includes(parsed.value)) return;
    actionsOf(type, view).onPick([{...choiceOf(type, parsed.value, view, language), selected: false}]);
  };
  return html`<input
    part="control other"
    id="${id}-other"
    aria-label=${other}
    aria-labelledby="${labelId} ${id}-other"
    placeholder=${other}
    ?disabled=${control.disabled}
    @change=${onChange}
  />`;
}

class ExtendedList extends AsyncDirective {
  readonly #request = new OptionRequest(() => this.#refresh());
  #refresh = (): void => undefined;

  render(control: Control, view: EnumView, declared: EnumType): unknown {
    this.#refresh = () => this.setValue(this.render(control, view, declared));
    const {options} = view;
    const request = typeof options === 'function' ? this.#request : undefined;
    if (typeof options !== 'function') this.#request.cancel();
    else if (this.isConnected) this.#request.load(options, '', view.type);
    const type = request?.result ?? declared;

    const retry = ({target}: Event) => {
      // The button is about to go, and the status beside it stays.
      (target as Element).parentElement?.focus();
      this.#request.retry();
      this.#refresh();
    };
    return [
      enumListView(control, view, type),
      type.open && !control.readonly ? otherInput(control, view, type) : nothing,
      request
        ? html`<div part="options-status" role="status" tabindex="-1" ${withStyles(comboboxStyles)}>
            ${request.message(control.language) || nothing}${request.retryButton(control.language, retry)}
          </div>`
        : nothing,
    ];
  }

  protected override disconnected(): void {
    this.#request.cancel();
  }

  protected override reconnected(): void {
    this.#refresh();
  }
}

/** `enumListView` for options that have to be loaded, or for an open enum. */
export const extendedList = directive(ExtendedList);
