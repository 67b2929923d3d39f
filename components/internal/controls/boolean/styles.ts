import {css} from 'lit';

/** The look of a switch and a checkbox. A select needs `choiceStyles` too. */
export const boolStyles = css`
  [part~='field']:where(:has(> [part~='toggle'])) {
    grid-template-columns: auto minmax(0, max-content) 1fr;
    gap: 0.1em 0.6em;
    & > :where([part~='label'], [part~='state']) {
      grid-area: 1 / 2;
      padding-top: max(0px, 12px - 0.7em);
      font-size: 1em;
      font-weight: inherit;
    }
    & > :where([part~='hint'], [part~='error']) {
      grid-column: 2 / -1;
    }
    & > :where([part~='toggle']) {
      grid-area: 1 / 1;
    }
    & > :where([part~='state']) {
      grid-column: 3;
    }
  }
  [part~='state'] {
    color: var(--_muted);
    overflow-wrap: normal;
  }
  [part~='toggle'] {
    width: 1.1em;
    height: max(24px, 1.4em);
    margin: 0;
    font: inherit;
  }
  [part~='switch'] {
    --_track: var(--_border);
    appearance: none;
    width: 2.6em;
    border: 2px solid transparent;
    border-radius: 1em;
    background: radial-gradient(closest-side, var(--_surface) 82%, transparent 88%) var(--_at, 0) / 1.3em 100%
      no-repeat var(--_track);
    print-color-adjust: exact;
    &:checked {
      --_track: var(--_accent);
    }
    &:checked:dir(ltr),
    &:not(:checked):dir(rtl) {
      --_at: 100%;
    }
    &[part][id]:indeterminate {
      --_at: 50%;
    }
    &[aria-invalid] {
      border-color: var(--_danger);
    }
    &:disabled {
      opacity: 0.5;
    }
    @media (prefers-reduced-motion: no-preference) {
      transition: background 0.12s;
    }
    @media (forced-colors: active) {
      forced-color-adjust: none;
      --_surface: Canvas;
      --_border: CanvasText;
      --_accent: Highlight;
    }
  }
`;
