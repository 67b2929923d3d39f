import {css, html} from 'lit';
import type {TemplateContext} from '../../internal/render/template.js';
import {editObject, inColumns} from './object.js';
import {errorMark, panelsOf, panelStyles, type Panel} from './panels.js';

const startsOpen = ({fields}: Panel) =>
  fields.some(({loadedValue, field}) => loadedValue != null || field.required);

/** Collapsible sections. One that holds data, or asks for some, starts open. */
export const render = (context: TemplateContext): unknown =>
  editObject(context, (_, properties) => {
    const {panels, rest} = panelsOf(context, properties);
    return [
      inColumns(context, rest),
      panels.map(
        (panel) =>
          html`<details part="disclosure" ?open=${startsOpen(panel)}>
            <summary part="disclosure-title"><bdi>${panel.title}</bdi>${errorMark(context, panel)}</summary>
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
        padding: 0.2em min(1em, 4%) 1em;
      }
    }
    [part~='disclosure-title'] {
      display: flex;
      align-items: center;
      padding: calc(var(--_height) * 0.25) min(1em, 4%);
      border-radius: var(--_radius);
      font-weight: 650;
      cursor: pointer;
      &::after {
        content: '';
        flex: none;
        width: 0.4em;
        height: 0.4em;
        margin-inline: auto 0.2em;
        border: solid var(--_muted);
        border-width: 0 2px 2px 0;
        rotate: 45deg;
      }
      [open] > &::after {
        rotate: 225deg;
      }
      &[part]:focus-visible {
        outline-offset: -2px;
      }
    }
    @media print {
      [part~='disclosure']::details-content {
        content-visibility: visible;
      }
    }
  `,
];
