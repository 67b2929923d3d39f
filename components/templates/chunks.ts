import {html} from 'lit';
import {repeat} from 'lit/directives/repeat.js';
import type {FieldState, LiveFieldState} from '../../src/form/fields/field-state.js';
import {attributes} from '../internal/controls/attribute-directives.js';
import type {TemplateContext} from '../internal/render/template.js';

/** 24 divides by two, three, four and six, so that columns carry on from one chunk to the next. */
const FIELDS_IN_CHUNK = 24;
const ROWS_IN_CHUNK = 8;
/** In a model with more fields than this, the browser skips the layout of chunks that are off screen. */
const LARGE = 200;
/** In em, with a hint and a gap. A guess that is too low would leave the End key short of the form's end. */
const FIELD_HEIGHT = 7;

export function chunksOf(fields: readonly LiveFieldState[]): LiveFieldState[][] {
  const place = fields[0]?.place;
  const length = place === 'property' || place === 'tag' ? FIELDS_IN_CHUNK : ROWS_IN_CHUNK;
  return Array.from({length: Math.ceil(fields.length / length)}, (_, index) =>
    fields.slice(index * length, (index + 1) * length),
  );
}

const rootOf = (field: LiveFieldState): LiveFieldState => (field.parent ? rootOf(field.parent) : field);

export const isSkippable = (context: TemplateContext, chunk: readonly FieldState[]): boolean =>
  chunk.length >= ROWS_IN_CHUNK && rootOf(context).size > LARGE;

/** Keyed, so that a field's DOM moves with it. All are rendered now, while the template's reads are observed. */
export function keyed(
  fields: readonly LiveFieldState[],
  render: (field: LiveFieldState) => unknown,
): unknown {
  const rendered = fields.map((field) => render(field));
  return repeat(
    fields,
    ({key}) => key,
    (_, index) => rendered[index],
  );
}

/** Fields one under another, or in columns. Every one stays in the DOM, for Tab, find-in-page and screen readers. */
export const inChunks = (
  context: TemplateContext,
  fields: readonly LiveFieldState[],
  render: (field: LiveFieldState) => unknown,
  {part, layout, columns}: {part: string; layout?: 'columns' | 'beside'; columns?: number},
): unknown[] =>
  chunksOf(fields).map((chunk) => {
    const count = chunk.reduce((sum, {size}) => sum + size, 0);
    // A label beside its control takes no line of its own.
    const height =
      isSkippable(context, chunk) && `${(FIELD_HEIGHT * count) / (columns ?? (layout ? 1.4 : 1))}em`;
    const own = attributes({part: !layout && part, 'data-skippable': !!height, '--_run': height});
    // A layout is a query container, and Firefox reserves no height for one that is itself skipped.
    const content = layout
      ? html`<div part="${part} ${layout}" ${attributes({'--_columns': columns})}>
          ${keyed(chunk, render)}
        </div>`
      : keyed(chunk, render);
    return html`<div ${own}>${content}</div>`;
  });
