import {css, html, type CSSResult, type TemplateResult} from 'lit';
import type {DirectiveResult} from 'lit/directive.js';
import {adoptStyles} from '../../dom/adopt-styles.js';
import {effect} from '../../dom/effect.js';
import {onAccent} from '../../dom/on-accent.js';
import type {ChoiceItem} from './choices.js';

/** Web and relative addresses, and pictures held in memory. */
const SAFE_IMAGE = /^(https?:|blob:|data:image\/|[^:]*([/?#]|$))/i;

/** A choice's image, or else its colour. */
export const choiceMark = ({image, color}: ChoiceItem): unknown =>
  image && SAFE_IMAGE.test(image)
    ? html`<img part="image" src=${image} alt="" loading="lazy" />`
    : color &&
      html`<span part="swatch" ${effect(({style}: HTMLElement) => (style.backgroundColor = color))}></span>`;

export const choiceParts = (name: string, {selected, unknown}: ChoiceItem): string =>
  `${name}${selected ? ' selected' : ''}${unknown ? ' unknown' : ''}`;

export function choiceContent(choice: ChoiceItem): TemplateResult {
  const {label, description} = choice;
  return html`${choiceMark(choice)}<span
      >${label} ${description && html`<span part="description">${description}</span>`}</span
    >`;
}

const contentStyles = css`
  [part~='choice-group-label'],
  [part~='description'] {
    display: block;
    font-size: 0.85em;
    color: var(--_muted);
  }
  [part~='choice-group-label'] {
    font-weight: 600;
  }
  [part~='unknown'] {
    --_accent: var(--_danger);
    accent-color: var(--_danger);
    color: var(--_danger);
  }
  [part~='image'],
  [part~='swatch'] {
    flex: none;
    width: 1.4em;
    height: 1.4em;
    object-fit: contain;
  }
  [part~='swatch'] {
    scale: 0.75;
    border: 1px solid var(--_border);
    border-radius: 30%;
    forced-color-adjust: none;
    print-color-adjust: exact;
  }
`;

/** A directive for a view that loads on demand. It adds the view's styles to the root that it is rendered into. */
export const withStyles = (styles: CSSResult): DirectiveResult =>
  effect((element: Element) =>
    // A template is filled in before it is put in place.
    queueMicrotask(() => {
      const lightHost = element.closest('[light-dom]');
      const host = lightHost ?? (element.getRootNode() as Partial<ShadowRoot>).host;
      if (host) adoptStyles(host, [onAccent, contentStyles, styles], !!lightHost);
    }),
  );
