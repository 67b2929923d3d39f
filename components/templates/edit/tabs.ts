import {css, html} from 'lit';
import {attributes} from '../../internal/controls/attribute-directives.js';
import type {TemplateContext} from '../../internal/render/template.js';
import {editObject, inColumns} from './object.js';
import {activePanel, errorMark, panelsOf, panelStyles, showPanel} from './panels.js';

export const render = (context: TemplateContext): unknown =>
  editObject(context, (_, properties) => {
    const {id} = context;
    const {panels, rest} = panelsOf(context, properties);
    const count = panels.length;
    const active = activePanel(context, count);
    const onKeyDown = (event: KeyboardEvent) => {
      const list = event.currentTarget as HTMLElement;
      const forward = getComputedStyle(list).direction === 'rtl' ? -1 : 1;
      const target = {ArrowRight: active + forward, ArrowLeft: active - forward, Home: 0, End: count - 1}[
        event.key
      ];
      if (target === undefined) return;
      event.preventDefault();
      showPanel(context, panels, (target + count) % count);
      list.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
    };
    if (!count) return inColumns(context, rest);
    return html`${inColumns(context, rest)}
      <div part="tabs" role="tablist" aria-labelledby="${id}-label" @keydown=${onKeyDown}>
        ${panels.map(
          (panel, index) =>
            html`<button
              part="tab ${index === active ? 'current' : ''}"
              type="button"
              role="tab"
              aria-controls="${id}-panel${index}"
              aria-selected=${index === active}
              tabindex=${index === active ? 0 : -1}
              @click=${() => showPanel(context, panels, index)}
            >
              <bdi>${panel.title}</bdi>${errorMark(context, panel)}
            </button>`,
        )}
      </div>
      ${panels.map(
        ({title, content}, index) =>
          html`<div
            part="panel"
            role="tabpanel"
            id="${id}-panel${index}"
            aria-label=${title}
            ${attributes({hidden: index !== active && 'until-found'})}
            @beforematch=${() => showPanel(context, panels, index)}
          >
            ${content}
          </div>`,
      )}`;
  });

export const styles = [
  panelStyles,
  css`
    [part~='tabs'] {
      display: flex;
      flex-wrap: wrap;
      border-bottom: 1px solid var(--_line);
    }
    [part~='tab'] {
      min-height: var(--_height);
      margin: 0 0 -1px;
      padding: 0 0.9em;
      border: 0;
      border-radius: var(--_radius) var(--_radius) 0 0;
      background: none;
      color: var(--_muted);
      font: inherit;
      font-weight: 500;
      cursor: pointer;
      &:hover {
        background: var(--_tint);
      }
      &[aria-selected='true'] {
        padding-top: 2px;
        border-bottom: 2px solid var(--_accent);
        color: inherit;
      }
      &:focus-visible {
        outline-offset: -2px;
      }
    }
  `,
];
