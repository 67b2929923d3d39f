import {css, html} from 'lit';
import type {LiveFieldState} from '../../../src/form/fields/field-state.js';
import {translator} from '../../../src/localize/translator.js';
import {stepChangeEvent} from '../../internal/render/step-change.js';
import type {TemplateContext} from '../../internal/render/template.js';
import {groupsOf, isContainer} from '../groups.js';
import {inColumns} from './object.js';

/** One tab, step or section. */
export interface Panel {
  title: string;
  fields: LiveFieldState[];
  content: unknown;
}

/** Each `x-group` is a panel, and so is each nested object or list outside a group. `rest` is in none. */
export function panelsOf(
  context: TemplateContext,
  properties: LiveFieldState[],
): {panels: Panel[]; rest: LiveFieldState[]} {
  const panels: Panel[] = [];
  const rest: LiveFieldState[] = [];
  for (const {name, fields} of groupsOf(properties)) {
    if (name) panels.push({title: name, fields, content: inColumns(context, fields)});
    for (const field of name ? [] : fields) {
      if (!isContainer(field) || field.field.hidden) rest.push(field);
      else
        panels.push({
          title: field.label,
          fields: [field],
          content: context.child(field, {labelHidden: true}),
        });
    }
  }
  return {panels, rest};
}

/** A mark on the title of a panel that holds an error, which may be out of sight. */
export function errorMark({language}: TemplateContext, {fields}: Panel): unknown {
  const label = translator(language)('Has errors', {id: 'hasErrors'});
  return fields.some(({hasErrors}) => hasErrors)
    ? html`<span part="error-mark" role="img" aria-label=${label}>!</span>`
    : '';
}

const newSelection = () => ({index: 0});

/** The visible panel, among `count`. */
export const activePanel = ({memo}: TemplateContext, count: number): number =>
  Math.min(memo(newSelection).index, count - 1);

export function showPanel(context: TemplateContext, panels: readonly Panel[], index: number): void {
  const selection = context.memo(newSelection);
  if (index === selection.index) return;
  selection.index = index;
  context.rerender();
  context
    .elementAt()
    ?.dispatchEvent(stepChangeEvent({pointer: context.pointer, index, title: panels[index]?.title ?? ''}));
}

export const panelStyles = css`
  [part~='error-mark'] {
    display: inline-grid;
    flex: none;
    place-content: center;
    width: 1.4em;
    height: 1.4em;
    margin-inline-start: 0.5em;
    border: 1px solid transparent;
    border-radius: 50%;
    background: var(--_danger);
    color: var(--_surface);
    font-size: 0.75em;
    font-weight: 700;
  }
  [part~='panel'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--_gap);
    &[hidden] {
      position: absolute;
      /* A browser that does not know until-found would show the panel, since it is a grid. */
      content-visibility: hidden;
    }
    & > [part~='group'] > [part~='content'] {
      padding: 0;
      border: 0;
    }
  }
  @media print {
    [part~='panel'][hidden] {
      position: static;
      content-visibility: visible;
    }
    /* On paper every panel is visible, under its own title. */
    [part~='panel'][aria-label]::before {
      content: attr(aria-label);
      font-weight: 650;
    }
    [part~='tabs'][role],
    ol[part~='steps'] {
      display: none;
    }
  }
`;
