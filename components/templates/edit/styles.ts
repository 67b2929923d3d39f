import {css} from 'lit';

const groups = css`
  [part~='group'] {
    position: relative;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
    overflow-wrap: anywhere;
    & > [part~='hint'] {
      margin: -0.2em 0 0.7em;
    }
    & > [part~='error'] {
      margin-top: 0.4em;
    }
  }
  [part~='root'] > [part~='legend'] {
    margin-bottom: 0.7em;
    font-size: 1.25em;
  }
  [part~='union'] > [part~='legend'] {
    font-size: 0.9em;
    font-weight: 500;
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
    gap: 0.5em;
  }
  [data-deprecated] > [part~='label'],
  [data-deprecated] > [part~='legend'] {
    text-decoration: line-through;
  }
  [part~='columns'],
  [part~='union'] > [part~='content'] {
    --_span: 1;
    display: flex;
    flex-wrap: wrap;
    align-items: start;
  }
  [part~='union'] > [part~='content'] > [part]:not([part~='toggle'], [part~='state']) {
    flex: 1 1 12em;
  }
  [part~='columns'],
  [part~='beside'] {
    container-type: inline-size;
    /* A container's content has no say in its width, so a dialog would otherwise shrink it to nothing. */
    contain-intrinsic-inline-size: 36em;
  }
  /* A field takes its share of a row: in a narrow container a half or the whole, and then only the whole. */
  [part~='columns'] > [data-path] {
    --_share: min(1, var(--_span) / var(--_columns));
    width: calc((100% + var(--_gap)) * var(--_share) - var(--_gap) - 0.1px);
    min-width: min(100%, 8em);
    @container (width < 35em) {
      --_share: min(1, round(up, var(--_span) / var(--_columns), 0.5));
    }
    @container (width < 23em) {
      width: 100%;
    }
    &[part~='group'] {
      --_span: 99;
    }
  }
  @container (width > 30em) {
    [part~='beside'] > [part~='field'] {
      grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
      column-gap: 1em;
      & > [part] {
        grid-area: auto / 2;
        align-self: center;
      }
      & > [part~='label'] {
        grid-area: 1 / 1;
        align-self: start;
        padding-block: calc(var(--_height) * 0.55 - 0.7em);
        font-size: 0.9em;
        font-weight: 500;
      }
    }
  }
`;

const rows = css`
  [part~='row'],
  [part~='footer'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    align-items: start;
    position: relative;
  }
  [part~='row'] > [data-path] {
    flex: 2 1 6em;
  }
  [part~='key'] {
    flex: 1 1 6em;
  }
  [part~='actions'],
  [part~='notice'] {
    display: flex;
    align-items: center;
  }
  [part~='actions'] {
    min-height: var(--_height);
  }
  [part~='position'] > [part~='actions'] {
    align-self: end;
  }
  [part~='row'][part~='card'] {
    padding: 0.7em min(1em, 3%) 0.9em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    & > [data-path] {
      flex-basis: 100%;
      order: 1;
      & > [part~='content'] {
        padding: 0;
        border: 0;
      }
      & > [part~='legend'] {
        padding-inline-end: calc(var(--_button) * 3.3);
        color: var(--_muted);
        font-size: 0.9em;
        font-weight: 650;
      }
    }
    &:not([part~='keyed']) > [part~='actions'] {
      position: absolute;
      top: 0;
      inset-inline-end: 0.3em;
      min-height: 2.7em;
      z-index: 1;
    }
  }

  [part~='footer']:empty {
    display: none;
  }
  [part~='notice'] {
    gap: 0.6em;
    color: var(--_muted);
  }
`;

const controls = css`
  [part~='button'] {
    display: flex;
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
    font-weight: 500;
    cursor: pointer;
    &:not([title]) {
      min-height: calc(var(--_button) * 1.1);
      font-size: 0.9em;
    }
    &[title] {
      padding: 0;
      border-color: transparent;
    }
    &[title],
    &[part~='remove'] {
      color: var(--_muted);
    }
    &:hover {
      background: var(--_tint);
    }
    &:disabled,
    &[aria-disabled] {
      opacity: 0.4;
      cursor: default;
    }
    &::before {
      flex: none;
      width: 0.75em;
      height: 0.75em;
      background: currentColor;
      clip-path: polygon(
        43% 0,
        57% 0,
        57% 43%,
        100% 43%,
        100% 57%,
        57% 57%,
        57% 100%,
        43% 100%,
        43% 57%,
        0 57%,
        0 43%,
        43% 43%
      );
      forced-color-adjust: none;
    }
    &:is([part~='add'], [part~='remove'], [title])::before {
      content: '';
    }
    &[part~='remove']::before {
      transform: rotate(45deg) scale(1.1);
    }
    &:is([part~='up'], [part~='down'])::before {
      clip-path: polygon(50% 18%, 100% 68%, 90% 78%, 50% 38%, 10% 78%, 0 68%);
    }
    &[part~='down']::before {
      scale: 1 -1;
    }
    @media print {
      display: none;
    }
  }
  /* This reaches the end of a line, where a ring outside it could be clipped. */
  [part~='button'][title]:focus-visible {
    outline-offset: -2px;
  }
  textarea[part~='control'][id] {
    padding-block: 0.5em;
    resize: vertical;
    &[data-code] {
      max-height: 24em;
      font-family: ui-monospace, monospace;
      field-sizing: content;
    }
  }
  [part~='summary'] {
    margin-bottom: var(--_gap);
    padding: 0.8em 1em;
    border: 1px solid var(--_danger);
    border-radius: var(--_radius);
    overflow-wrap: anywhere;
  }
  [part~='summary-list'] {
    margin: 0.3em 0 0;
    padding-inline-start: 1.2em;
  }
  [part~='summary-link'] {
    display: inline-block;
    min-height: 24px;
    color: var(--_danger);
    vertical-align: top;
  }
`;

const sizes = css`
  :host {
    --_button: max(24px, var(--_height) * 0.8);
  }
`;

export const editStyles = [sizes, groups, rows, controls];
