import {str} from '@lit/localize';
import {html, nothing} from 'lit';
import {AsyncDirective, directive} from 'lit/async-directive.js';
import {live} from 'lit/directives/live.js';
import type {EnumType} from '../../../../src/enums/enum-type.js';
import {translator} from '../../../../src/localize/translator.js';
import {effect} from '../../dom/effect.js';
import {isComposing} from '../../dom/enter-submits.js';
import {controlAttributes} from '../attribute-directives.js';
import {choiceMark, choiceParts, withStyles} from '../choice/choice-content.js';
import type {ChoiceItem} from '../choice/choices.js';
import type {EnumView} from '../choice/enum-view.js';
import {comboboxStyles} from './styles.js';
import type {Control} from '../control.js';
import {ComboboxState} from './combobox-state.js';
import {showPopup} from './popup.js';
import {guardSubmit} from './submit-guard.js';

/** How far each key moves through the list. */
const STEPS: Record<string, number> = {ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10};

class Combobox extends AsyncDirective {
  readonly #state = new ComboboxState(() => this.#refresh());
  #control!: Control;
  #root: HTMLElement | undefined;
  #hidePopup: (() => void) | undefined;
  #endGuard: (() => void) | undefined;

  render(control: Control, view: EnumView, type: EnumType): unknown {
    this.#control = control;
    this.#state.update(view, type, control.language);
    if (!this.#editable && this.#isSearching) this.#state.close();
    if (this.#hidePopup) queueMicrotask(() => this.#syncPopup());
    return this.#template();
  }

  protected override disconnected(): void {
    this.#state.close();
    this.#state.request.cancel();
    this.#syncPopup();
    this.#syncGuard();
  }

  protected override reconnected(): void {
    this.#state.close();
    this.#refresh();
  }

  get #editable(): boolean {
    return !this.#control.readonly && !this.#control.disabled;
  }

  /** Whether the list is open, or text that was typed is still in the input. */
  get #isSearching(): boolean {
    return this.#state.expanded || this.#state.query !== undefined;
  }

  #find(selector: string): HTMLElement | null | undefined {
    return this.#root?.querySelector<HTMLElement>(selector);
  }

  /** Renders again, and scrolls to the active option unless the person is scrolling. */
  #refresh(scrollsToActive = true): void {
    this.setValue(this.#template());
    this.#syncPopup();
    this.#syncGuard();
    const list = this.#find('[role=listbox]');
    if (!scrollsToActive || !list || !this.#state.expanded) return;
    const active = this.#find('[part~=active]');
    if (active) active.scrollIntoView({block: 'nearest'});
    else if (this.#state.list.active < 0) list.scrollTop = 0;
  }

  /** Opens or closes the pop-up, to match the state. */
  #syncPopup(): void {
    const [popup, input] = [this.#find('[popover]'), this.#find('input')];
    if (this.#state.expanded && popup && input?.isConnected) {
      this.#hidePopup ??= showPopup(popup, input, () => {
        this.#state.collapse();
        this.#refresh();
      });
    } else {
      this.#hidePopup?.();
      this.#hidePopup = undefined;
    }
  }

  /** Save would drop text that names no option and send the old value unseen, so it shows the list instead, as Enter does. */
  #syncGuard(): void {
    const input = this.#find('input');
    if (this.#isSearching && input) {
      this.#endGuard ??= guardSubmit(input, () => {
        if (!this.#state.isUndecided) return false;
        this.#state.open();
        this.#refresh();
        return true;
      });
    } else {
      this.#endGuard?.();
      this.#endGuard = undefined;
    }
  }

  /** Wraps a listener so that it runs only while editing is allowed. A render follows, unless it returns `false`. */
  #listener<Input>(action: (input: Input) => unknown): (input: Input) => void {
    return (input) => {
      if (this.#editable && action(input) !== false) this.#refresh();
    };
  }

  readonly #onKeyDown = this.#listener((event: KeyboardEvent) => {
    const state = this.#state;
    const {list, request, expanded} = state;
    const {key, altKey} = event;
    const step = STEPS[key];
    if (isComposing(event)) return false;

    if (key === 'ArrowUp' && altKey) state.close();
    else if (step && (expanded || key.startsWith('Arrow'))) {
      if (!expanded) state.open();
      const {length} = list.options;
      const next = list.active < 0 ? (step < 0 ? length - 1 : 0) : list.active + (expanded ? step : 0);
      if (!altKey && length > 0)
        state.moveTo(key.startsWith('Arrow') ? (next + length) % length : Math.max(next, 0));
    } else if (key === 'Escape' && this.#isSearching) {
      state.close();
      // A dialog around the field stays open.
      event.stopPropagation();
    } else if (key === 'Enter' && expanded) {
      const active = list.options[list.active];
      if (active) state.pick(active);
      else if (request.status === 'failed') request.retry();
      else if (!state.query?.trim()) state.commit();
    } else if (key === 'Enter' && this.#isSearching) {
      state.open();
    } else if (key === 'Backspace' && state.multiple && !state.query && !event.repeat) {
      const last = state.selected.at(-1);
      if (last) state.pick(last);
    } else return false;
    event.preventDefault();
    return true;
  });

  readonly #onInput = this.#listener((event: Event) => {
    const input = event.target as HTMLInputElement;
    const hasFocus = (input.getRootNode() as Document).activeElement === input;
    // Autofill comes with no `inputType`, or with that of a replacement.
    const {inputType} = event as Partial<InputEvent>;
    if (hasFocus && inputType && inputType !== 'insertReplacementText') this.#state.open(input.value);
    else this.#state.fillIn(input.value, hasFocus);
  });

  readonly #onFocusOut = this.#listener(({relatedTarget, target}: FocusEvent) => {
    const root = (target as Element).getRootNode() as Document;
    // Switching windows leaves the search as it is.
    const isStillHere = !(target as Element).ownerDocument.hasFocus() && root.activeElement === target;
    if (isStillHere || this.#find('[popover]')?.contains(relatedTarget as Node | null)) return false;
    if (!this.#isSearching) return false;
    this.#state.commit();
    // Focus also goes when a render removes its element, and that render must end first.
    queueMicrotask(() => this.#refresh());
    return false;
  });

  #chip(choice: ChoiceItem): unknown {
    const {label} = choice;
    const remove = this.#listener(() => {
      this.#find('input')?.focus();
      this.#state.pick(choice);
    });
    return html`<li part=${choiceParts('chip', choice)}>
      ${choiceMark(choice)}<span>${label}</span>${
        this.#editable
          ? html`<button
              part="chip-remove"
              type="button"
              aria-label=${translator(this.#control.language)(str`Remove ${label}`, {id: 'removeNamed'})}
              @click=${remove}
            >
              ×
            </button>`
          : nothing
      }
    </li>`;
  }

  #template(): unknown {
    const control = this.#control;
    const state = this.#state;
    const {list, request, expanded, multiple, selected, query} = state;
    const {id, labelId, language} = control;
    const msg = translator(language);
    const count = list.options.length;
    const listId = `${id}-list`;
    const status = !expanded
      ? ''
      : request.message(language) ||
        (count
          ? msg(str`${count} {one:option|other:options}`, {id: 'optionCount'})
          : msg('No matches', {id: 'noMatches'}));
    const current = multiple ? undefined : selected[0];
    const mark = query === undefined && current && choiceMark(current);
    const chipsId = multiple && selected.length > 0 && `${id}-chips`;

    const onClick = this.#listener(({target}: Event) => {
      if (expanded) return query === undefined && state.close();
      (target as HTMLInputElement).select();
      return state.open();
    });
    const retry = this.#listener(() => {
      this.#find('input')?.focus();
      request.retry();
    });
    const keepRoot = (root: HTMLElement) => (this.#root = root);

    // Pressing inside the pop-up must not take focus from the input.
    return html`<div
      part="combobox"
      ${effect(keepRoot)}
      ${withStyles(comboboxStyles)}
      @focusout=${this.#onFocusOut}
    >
      ${mark ? html`<span part="current-mark">${mark}</span>` : nothing}
      <input
        part="control"
        role="combobox"
        aria-autocomplete="list"
        aria-controls=${listId}
        aria-expanded=${expanded ? 'true' : 'false'}
        ${controlAttributes(control, {
          autocomplete: 'off',
          spellcheck: 'false',
          placeholder: control.placeholder,
          readonly: control.readonly,
          'aria-activedescendant': list.activeId(listId),
          'aria-describedby': [chipsId, control.describedBy].filter(Boolean).join(' ') || false,
        })}
        .value=${live(query ?? current?.label ?? '')}
        @input=${this.#onInput}
        @click=${onClick}
        @keydown=${this.#onKeyDown}
      />
      <div part="popup" popover="manual" @mousedown=${(event: Event) => event.preventDefault()}>
        <div
          part="listbox"
          role="listbox"
          id=${listId}
          tabindex="-1"
          aria-labelledby=${labelId}
          aria-multiselectable=${multiple ? 'true' : 'false'}
          ?hidden=${!count}
          ${effect((element: HTMLElement) => list.pad(element))}
          @scroll=${({target}: Event) => list.follow(target as Element) && this.#refresh(false)}
        >
          ${list.render(
            listId,
            this.#listener((choice) => state.pick(choice)),
          )}
        </div>
        ${
          count || !expanded
            ? nothing
            : html`<div part="options-status">${status}${request.retryButton(language, retry)}</div>`
        }
      </div>
      <span role="status">${status}</span>
      ${
        chipsId
          ? html`<ul part="chips" id=${chipsId}>
              ${selected.map((choice) => this.#chip(choice))}
            </ul>`
          : nothing
      }
    </div>`;
  }
}

/** An input that searches a list, after the ARIA combobox pattern. */
export const combobox = directive(Combobox);
