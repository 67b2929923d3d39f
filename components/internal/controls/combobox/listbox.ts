import {html} from 'lit';
import {choiceContent, choiceParts} from '../choice/choice-content.js';
import {grouped, type ChoiceItem} from '../choice/choices.js';

/** A list with more rows than this has rows of one height, and only those near the view are in the DOM. */
const WINDOW_ROWS = 60;

/** An option with its place among the options, or a group's heading. */
interface Row {
  group: string;
  choice?: ChoiceItem;
  index: number;
}

/** The rows of a combobox's list: which is active, and which are rendered. */
export class Listbox {
  /** In the order shown. */
  options: readonly ChoiceItem[] = [];
  /** The index of the option that Enter picks, or -1. */
  active = -1;
  #rows: readonly Row[] = [];
  #hasDescriptions = false;
  #start = 0;

  show(choices: readonly ChoiceItem[]): void {
    const groups = grouped(choices);
    let index = 0;
    this.options = groups.flatMap(([, members]) => members);
    this.#rows = groups.flatMap(([group, members]) => [
      ...(group ? [{group, index: -1}] : []),
      ...members.map((choice) => ({group, choice, index: index++})),
    ]);
    this.#hasDescriptions = choices.some(({description}) => description);
    this.#centreOn(this.#start + WINDOW_ROWS / 2);
  }

  activate(index: number): void {
    this.active = Math.min(index, this.options.length - 1);
    this.#centreOn(index < 0 ? 0 : this.#rows.findIndex((row) => row.index === this.active));
  }

  /** Follows the scroll position, and says whether other rows are now needed. */
  follow({scrollTop, scrollHeight, clientHeight}: Element): boolean {
    const start = this.#start;
    this.#centreOn(Math.round(((scrollTop + clientHeight / 2) / scrollHeight) * this.#rows.length));
    return start !== this.#start;
  }

  /** The id of the active option, while that is rendered. */
  activeId(id: string): string | undefined {
    const isShown = this.#window().some(({choice, index}) => choice && index === this.active);
    return isShown ? `${id}-${this.active}` : undefined;
  }

  /** Reserves space for the rows that are not rendered. */
  pad(list: HTMLElement): void {
    const {length} = this.#rows;
    list.toggleAttribute('data-windowed', length > WINDOW_ROWS);
    list.toggleAttribute('data-described', this.#hasDescriptions);
    list.style.setProperty('--_before', `${this.#start}`);
    list.style.setProperty('--_after', `${Math.max(0, length - this.#start - WINDOW_ROWS)}`);
  }

  render(id: string, onPick: (choice: ChoiceItem) => void): unknown {
    const row = ({group, choice, index}: Row) =>
      choice
        ? html`<div
            part=${choiceParts(index === this.active ? 'option active' : 'option', choice)}
            id="${id}-${index}"
            role="option"
            aria-selected=${choice.selected ? 'true' : 'false'}
            aria-posinset=${index + 1}
            aria-setsize=${this.options.length}
            @click=${() => onPick(choice)}
          >
            ${choiceContent(choice)}
          </div>`
        : html`<div part="choice-group-label" aria-hidden="true">${group}</div>`;
    const groups = new Map<string, Row[]>();
    for (const shown of this.#window()) groups.set(shown.group, [...(groups.get(shown.group) ?? []), shown]);
    return [...groups].map(([group, rows]) =>
      group ? html`<div role="group" aria-label=${group}>${rows.map(row)}</div>` : rows.map(row),
    );
  }

  #window(): readonly Row[] {
    return this.#rows.slice(this.#start, this.#start + WINDOW_ROWS);
  }

  #centreOn(row: number): void {
    // In steps, so that scrolling renders every few rows rather than at each.
    const start = Math.round((row - WINDOW_ROWS / 2) / 10) * 10;
    this.#start = Math.max(0, Math.min(start || 0, this.#rows.length - WINDOW_ROWS));
  }
}
