import {str} from '@lit/localize';
import {css, html} from 'lit';
import {translator} from '../../../src/localize/translator.js';
import {attributes} from '../../internal/controls/attribute-directives.js';
import {isComposing} from '../../internal/dom/enter-submits.js';
import {onAccent} from '../../internal/dom/on-accent.js';
import type {TemplateContext} from '../../internal/render/template.js';
import {editObject, inColumns} from './object.js';
import {activePanel, errorMark, panelsOf, panelStyles, showPanel} from './panels.js';

export const render = (context: TemplateContext): unknown =>
  editObject(context, (_, properties) => {
    const {id, language} = context;
    const msg = translator(language);
    const {panels, rest} = panelsOf(context, properties);
    const hasGeneral = rest.some(({field}) => field.hidden !== true);
    if (hasGeneral)
      panels.unshift({
        title: msg('General', {id: 'general'}),
        fields: rest,
        content: inColumns(context, rest),
      });
    const count = panels.length;
    const active = activePanel(context, count);

    /** Going back is free. Going on stops at the first step that has an error, or a check still under way. */
    const goTo = async (target: number) => {
      for (const {fields} of panels.slice(active, target)) if (!(await context.report(fields))) return;
      showPanel(context, panels, target);
      context.elementAt()?.querySelector<HTMLElement>(`#${id}-panel${target}`)?.focus();
    };
    // Enter means "next" until the last step, where it submits.
    const onKeyDown = (event: KeyboardEvent) => {
      if (
        event.key !== 'Enter' ||
        isComposing(event) ||
        event.defaultPrevented ||
        active === count - 1 ||
        (event.target as Element).localName !== 'input'
      )
        return;
      event.preventDefault();
      void goTo(active + 1);
    };
    return html`${hasGeneral ? '' : inColumns(context, rest)}
      <ol part="steps">
        ${panels.map(
          (panel, index) =>
            html`<li>
              <button
                part="step ${index === active ? 'current' : index < active ? 'done' : ''}"
                type="button"
                ${attributes({'aria-current': index === active && 'step'})}
                @click=${() => goTo(index)}
              >
                <span part="step-number">${(index + 1).toLocaleString(context.locale)}</span>
                <bdi>${panel.title}</bdi>${errorMark(context, panel)}
              </button>
            </li>`,
        )}
      </ol>
      ${panels.map(({title, content}, index) => {
        const position = index + 1;
        return html`<div
          part="panel"
          role="group"
          id="${id}-panel${index}"
          tabindex="-1"
          aria-label=${msg(str`Step ${position} of ${count}: ${title}`, {id: 'step'})}
          ${attributes({hidden: index !== active && 'until-found'})}
          @beforematch=${() => showPanel(context, panels, index)}
          @keydown=${onKeyDown}
        >
          ${content}
        </div>`;
      })}
      <div part="footer step-buttons">
        <button part="button back" type="button" ?hidden=${!active} @click=${() => goTo(active - 1)}>
          ${msg('Back', {id: 'back'})}
        </button>
        <button
          part="button next"
          type="button"
          ?hidden=${active >= count - 1}
          @click=${() => goTo(active + 1)}
        >
          ${msg('Next', {id: 'next'})}
        </button>
      </div>`;
  });

export const styles = [
  onAccent,
  panelStyles,
  css`
    [part~='steps'] {
      display: flex;
      flex-wrap: wrap;
      gap: 0.3em 1.4em;
      margin: 0;
      padding: 0 0 0.6em;
      border-bottom: 1px solid var(--_line);
      list-style: none;
    }
    [part~='step'] {
      display: flex;
      align-items: center;
      min-height: var(--_height);
      padding: 0;
      border: 0;
      border-radius: var(--_radius);
      background: none;
      color: var(--_muted);
      font: inherit;
      font-weight: 500;
      text-align: start;
      cursor: pointer;
    }
    [part~='step-number'] {
      display: grid;
      flex: none;
      place-content: center;
      width: 1.9em;
      height: 1.9em;
      margin-inline-end: 0.55em;
      border: 1px solid var(--_border);
      border-radius: 50%;
      font-size: 0.85em;
    }
    [part~='done'] > [part~='step-number'] {
      border-color: var(--_accent);
      color: var(--_accent);
    }
    [part~='step'][aria-current] {
      color: inherit;
    }
    [aria-current] > [part~='step-number'],
    [part~='button'][part~='next']:not(:disabled) {
      border: 2px solid var(--_accent);
      background: var(--_brand);
      color: var(--_on-accent);
    }
    [part~='step-buttons'] > [part~='button'][type] {
      min-height: var(--_height);
      padding-inline: 1.2em;
    }
    [part~='next'] {
      margin-inline-start: auto;
    }
    [part~='panel'][tabindex]:focus {
      outline: 0;
    }
  `,
];
