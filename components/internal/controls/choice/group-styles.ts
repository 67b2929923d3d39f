import {css} from 'lit';

export const groupStyles = css`
  [part~='choices'],
  [part~='choice-group'] {
    display: flex;
    flex-flow: column;
    align-items: start;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  [data-appearance='buttons'],
  [data-appearance='buttons'] > div {
    flex-flow: wrap;
    align-items: stretch;
    gap: 0.375em;
  }
  [part~='choice-group'],
  [part~='choice-group-label'] {
    width: 100%;
  }
  [part~='choice-group-label'] {
    margin-top: 0.4em;
  }
  [part~='choice'] {
    position: relative;
    display: flex;
    gap: 0.5em;
    min-height: 24px;
    padding-block: calc(var(--_height) * 0.1);
    :disabled & {
      color: var(--_muted);
    }
  }
  [part~='choice-input'] {
    flex: none;
    width: 1.1em;
    height: 1.1em;
    margin: 0.15em 0;
    font: inherit;
  }
  [part~='choice-button'] {
    align-items: center;
    min-height: var(--_height);
    padding-inline: 0.9em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    :disabled & {
      opacity: 0.6;
    }
    [aria-invalid] & {
      border-color: var(--_danger);
    }
    &[part~='selected'] {
      --_muted: currentColor;
      border-color: var(--_accent);
      background: var(--_brand);
      color: var(--_on-accent);
    }
    & input {
      appearance: none;
      position: absolute;
      inset: -1px;
      width: calc(100% + 2px);
      height: calc(100% + 2px);
      margin: 0;
      border-radius: inherit;
    }
  }
  [part~='clear'] {
    min-height: 24px;
    padding: 0;
    border: 0;
    background: none;
    color: var(--_muted);
    font: inherit;
    font-size: 0.85em;
    text-decoration: underline;
    cursor: pointer;
  }
  @media (forced-colors: active), print {
    [part~='choice-button'][part~='selected'] {
      background: none;
      color: inherit;
      outline: 3px solid SelectedItem;
      outline-offset: -3px;
    }
  }
`;
