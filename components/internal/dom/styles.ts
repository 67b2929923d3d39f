import {css} from 'lit';

/** The design tokens. Each `--ef-*` that a page may set has a private counterpart that holds its default. */
const tokens = css`
  :host {
    --_brand: var(--ef-accent, light-dark(#2457d6, #8fb0ff));
    /* Text and rings keep the brand's hue, at a lightness that stands out from the page. */
    --_accent: light-dark(lch(from var(--_brand) min(l, 42) c h), lch(from var(--_brand) max(l, 68) c h));
    --_danger: var(--ef-danger, light-dark(#b92626, #ff9b94));
    --_muted: var(--ef-muted, light-dark(#5a6270, #a9b1bf));
    --_border: var(--ef-border, light-dark(#878f9c, #737c8b));
    --_surface: var(--ef-surface, light-dark(#fff, #1b1f27));
    --_line: color-mix(in srgb, var(--_border) 35%, transparent);
    --_tint: color-mix(in srgb, var(--_border) 12%, transparent);
    --_radius: var(--ef-radius, 0.375em);
    --_height: max(24px, round(2.5em * var(--ef-density, 1), 1px));
    display: block;
    min-width: 0;
    line-height: 1.4;
    accent-color: var(--_accent);
  }
  :host([density='compact']) {
    --ef-density: 0.75;
  }
  :host([hidden]),
  [hidden]:not([hidden='until-found']) {
    display: none !important;
  }
`;

/** A field's label, hint and error, and the look of an input. */
const fieldStyles = css`
  [part] {
    box-sizing: border-box;
  }
  [part~='field'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.3em;
    align-content: start;
    position: relative;
    overflow-wrap: anywhere;
  }
  [part~='label'] {
    font-size: 0.9em;
    font-weight: 500;
  }
  [data-required]::after {
    content: '\\a0*' / '';
    color: var(--_danger);
  }
  [data-unseen] {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  [part~='hint'],
  [part~='pending'],
  [part~='currency'],
  [part~='error'] {
    font-size: 0.85em;
    color: var(--_muted);
    white-space: pre-line;
  }
  [part~='currency'] {
    white-space: normal;
  }
  [part~='error'],
  [part~='schema-error'] {
    color: var(--_danger);
  }
  [part~='schema-error'] {
    padding: 0.6em 0.8em;
    border: 1px solid;
    border-radius: var(--_radius);
    overflow-wrap: anywhere;
  }
  [part~='control']:is(textarea, select, input:not([type='checkbox'], [type='radio'])) {
    width: 100%;
    min-height: var(--_height);
    margin: 0;
    padding: 0 0.65em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background-color: var(--_surface);
    color: inherit;
    font: inherit;
    &[aria-invalid] {
      --_accent: var(--_danger);
      border-color: var(--_danger);
    }
    &:is(:disabled, [readonly], [aria-readonly]) {
      border-color: var(--_line);
      background-color: var(--_tint);
    }
    &:disabled {
      color: var(--_muted);
    }
    &::placeholder {
      color: var(--_muted);
    }
    /* In WebKit a date input is not itself focused while one of its pieces is. */
    &:focus-within {
      outline: 2px solid var(--_accent);
      outline-offset: -2px;
    }
  }
  [part]:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
`;

/** A text runs in the direction of its own script, so that its punctuation stays in place, and starts where the page does. */
const ownDirection = css`
  :where([part~='label'], [part~='legend'], [part~='hint'], [part~='error'], [part~='term']),
  :where([part~='description'], [part~='choice-group-label'], [part~='html']),
  :where([part~='choice'], [part~='option'], [part~='chip']) > :where(span),
  :where([part~='control'] option) {
    text-align: -webkit-match-parent;
    text-align: match-parent;
    unicode-bidi: plaintext;
  }
  :where([part~='state'], [part~='table'] th) {
    unicode-bidi: plaintext;
  }
`;

export const baseStyles = [tokens, fieldStyles, ownDirection];
