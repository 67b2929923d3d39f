import {css, html} from 'lit';
import type {FieldContext} from '../context.js';
import {fields, object} from './object.js';
import {errorMark, panelsOf, panelStyles, type Panel} from './panels.js';

const startsOpen = ({nodes}: Panel) => nodes.some(({loaded, field}) => loaded != null || field.required);

/** Collapsible sections. One that holds data, or asks for some, starts open. */
export const render = (context: FieldContext): unknown =>
  object(context, (_, properties) => {
    const {panels, rest} = panelsOf(context, properties);
    return [
      fields(context, rest),
      panels.map(
        (panel) =>
          html`<details part="disclosure" ?open=${startsOpen(panel)}>
            <summary part="disclosure-title">${panel.title}${errorMark(context, panel)}</summary>
            <div part="panel">${panel.content}</div>
          </details>`,
      ),
    ];
  });

export const styles = [
  panelStyles,
  css`
    [part~='disclosure'] {
      border: 1px solid var(--_line);
      border-radius: var(--_radius);
      & + & {
        margin-top: calc(var(--_gap) * -0.5);
      }
      & > [part~='panel'] {
        padding: 0.2em min(1em, 3vw) 1em;
      }
    }
    [part~='disclosure-title'] {
      padding: 0.6em min(1em, 3vw);
      border-radius: var(--_radius);
      font-weight: 650;
      cursor: pointer;
    }
    @media print {
      [part~='disclosure']::details-content {
        content-visibility: visible;
      }
    }
  `,
];
