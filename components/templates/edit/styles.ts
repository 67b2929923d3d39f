import {css} from 'lit';

const groups = css`
  [part~='group'] {
    position: relative;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
    overflow-wrap: anywhere;
    & > :is([part~='legend'], [part~='hint']) {
      margin-bottom: 0.4em;
    }
    & > [part~='error'] {
      margin-top: 0.4em;
    }
  }
  [part~='root'] > [part~='legend'] {
    font-size: 1.25em;
  }
  [part~='root'] > :not([data-unseen]) + [part~='content'] {
    padding-top: 0.4em;
  }
  :is([part~='union'], [part~='collection']) > [part~='legend'] {
    font-size: 0.9em;
    font-weight: 600;
  }
  [part~='content'],
  [part~='fields'],
  [part~='rows'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--_gap);
  }
  [part~='rows'],
  :is([part~='union'], [part~='collection']) > [part~='content'] {
    gap: calc(var(--_gap) * 0.45);
  }
  :is([part~='object'], [part~='named']) > [part~='content'] {
    padding-inline-start: min(1em, 2vw);
    border-inline-start: 2px solid var(--_line);
  }
  [data-deprecated] > :is(label, legend) {
    text-decoration: line-through;
  }
  /* Each field asks for its share of a row and for a least width, so columns wrap with their container. */
  [part~='columns'] {
    display: flex;
    flex-wrap: wrap;
    & > * {
      flex: var(--_span, 1) 1
        max(10em, (100% + var(--_gap)) * min(1, var(--_span, 1) / var(--_columns)) - var(--_gap) - 1px);
      min-width: 0;
    }
    & > [part~='group'] {
      --_span: 99;
    }
    & > * > * {
      --_span: 1;
    }
  }
  [part~='beside'] {
    container-type: inline-size;
  }
  @container (min-width: 30em) {
    [part~='beside'] > [part~='field'][data-path] {
      grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
      column-gap: 1em;
      & > * {
        grid-area: auto / 2;
      }
      & > [part~='label'] {
        grid-area: 1 / 1;
        align-self: center;
      }
    }
  }
`;

const rows = css`
  [part~='row'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em 0.5em;
    align-items: start;
    position: relative;
    & > [data-path] {
      flex: 2 1 9em;
    }
  }
  [part~='key'] {
    flex: 1 1 7em;
  }
  [part~='actions'] {
    display: flex;
    align-items: center;
    min-height: var(--_height);
  }
  [part~='position'] > [part~='actions'] {
    align-self: end;
  }
  [part~='row'][part~='card'] {
    padding: 0.7em min(0.9em, 2vw) 0.9em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    & > [data-path] {
      flex-basis: 100%;
      order: 1;
    }
    & > [part~='group'] > [part~='content'] {
      padding: 0;
      border: 0;
    }
    &:not([part~='keyed']) {
      & > [part~='actions'] {
        position: absolute;
        inset: 0.15em 0.3em auto;
        inset-inline-start: auto;
        z-index: 1;
      }
      & > * > [part~='legend'] {
        padding-inline-end: calc(var(--_button) * 3);
        font-size: 0.95em;
      }
    }
  }
  [part~='footer'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em 1em;
    &:not(:has(*)) {
      display: none;
    }
  }
  [part~='notice'] {
    display: flex;
    gap: 0.6em;
    align-items: center;
    color: var(--_muted);
    font-size: 0.9em;
  }
`;

const controls = css`
  :host {
    --_button: max(24px, var(--_height) * 0.8);
  }
  [part~='button'] {
    display: inline-flex;
    gap: 0.35em;
    align-items: center;
    justify-content: center;
    min-width: var(--_button);
    min-height: var(--_button);
    margin: 0;
    padding: 0 0.7em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: none;
    color: var(--_accent);
    font: inherit;
    font-weight: 600;
    cursor: pointer;
    &:not([title]) {
      font-size: 0.9em;
    }
    &[title] {
      padding: 0;
      border-color: transparent;
    }
    &:is([title], [part~='remove']) {
      color: var(--_muted);
    }
    &:hover {
      background: var(--_tint);
    }
    &:is(:disabled, [aria-disabled]) {
      background: none;
      opacity: 0.4;
      cursor: default;
    }
    & svg {
      flex: none;
      width: 1em;
      fill: none;
      stroke: currentColor;
      stroke-width: 1.7;
      stroke-linecap: round;
    }
  }
  textarea[part~='control']:not([hidden]) {
    padding-block: 0.5em;
    resize: vertical;
    &[data-code] {
      max-height: 24em;
      font-family: ui-monospace, monospace;
      font-size: 0.9em;
      field-sizing: content;
    }
  }
  [part~='color-box'] {
    display: flex;
    gap: 0.5em;
  }
  [part~='picker'] {
    flex: none;
    width: var(--_height);
    height: var(--_height);
    padding: 0.15em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
  }
  [part~='summary'] {
    margin-bottom: var(--_gap);
    padding: 0.8em 1em;
    border: 1px solid var(--_danger);
    border-inline-start-width: 4px;
    border-radius: var(--_radius);
    overflow-wrap: anywhere;
    & ul {
      margin: 0.3em 0 0;
      padding-inline-start: 1.2em;
    }
    & li {
      line-height: max(24px, 1.5em);
    }
    & a {
      color: var(--_danger);
    }
  }
  @media print {
    [part~='button'] {
      display: none;
    }
  }
`;

export const editStyles = [groups, rows, controls];
