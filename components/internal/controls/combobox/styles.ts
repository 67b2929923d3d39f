import {css} from 'lit';

/** The look of the combobox, and of the status of options that load. */
export const comboboxStyles = css`
  [part~='options-status'] {
    color: var(--_muted);
    font-size: 0.9em;
    &:empty {
      position: absolute;
    }
    & [part~='retry'] {
      min-height: 24px;
      margin-inline-start: 0.5em;
      padding: 0;
      border: 0;
      background: none;
      color: var(--_accent);
      font: inherit;
      text-decoration: underline;
      cursor: pointer;
    }
  }
  [part~='combobox'] {
    position: relative;
    & > [role='status'] {
      position: absolute;
      inset: 0;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    & [part~='current-mark'] {
      position: absolute;
      display: flex;
      align-items: center;
      height: var(--_height);
      margin-inline-start: 0.5em;
      pointer-events: none;
      & + input[part][id] {
        padding-inline-start: 2.25em;
      }
    }
    & [part~='popup'] {
      box-sizing: border-box;
      inset: auto;
      flex-direction: column;
      margin: 0;
      padding: 0.25em;
      border: 1px solid var(--_border);
      border-radius: var(--_radius);
      background: var(--_surface);
      color: inherit;
      box-shadow: 0 0.4em 1.2em #0003;
      overflow: hidden;
      &:popover-open {
        display: flex;
      }
    }
    & [part~='listbox'] {
      --_row: max(24px, var(--_height) * 0.85);
      overflow: hidden auto;
      overflow-anchor: none;
      overscroll-behavior: contain;
    }
    & :is([part~='option'], [part~='choice-group-label'], [part~='options-status']) {
      box-sizing: border-box;
      display: flex;
      align-items: center;
      gap: 0.5em;
      min-height: var(--_row);
      margin: 0;
      padding: 0.25em 0.45em;
      border-radius: calc(var(--_radius) * 0.7);
      cursor: default;
    }
    & [part~='choice-group-label'] {
      min-height: calc(var(--_row) / 0.85);
    }
    & [part~='option'] {
      &:hover {
        background: var(--_tint);
      }
      &[part~='active'] {
        background: var(--_tint);
        outline: 2px solid var(--_accent);
        outline-offset: -2px;
      }
      &[part~='selected']::after {
        content: '✓';
        content: '✓' / '';
        margin-inline-start: auto;
        color: var(--_accent);
      }
    }
    & [part~='listbox'][data-windowed] {
      &[data-described] {
        --_row: 3.2em;
      }
      &::before,
      &::after {
        content: '';
        display: block;
        height: calc(var(--_before) * var(--_row));
      }
      &::after {
        height: calc(var(--_after) * var(--_row));
      }
      & :is([part~='option'], [part~='choice-group-label']) {
        height: var(--_row);
        padding-block: 0;
      }
      & span {
        overflow: hidden;
        white-space: nowrap;
        text-overflow: ellipsis;
      }
    }
    & [part~='chips'] {
      display: flex;
      flex-wrap: wrap;
      gap: 0.3em;
      margin: 0.4em 0 0;
      padding: 0;
    }
    & [part~='chip'] {
      display: flex;
      align-items: center;
      gap: 0.25em;
      padding-inline: 0.55em;
      border: 1px solid var(--_line);
      border-radius: var(--_radius);
      background: var(--_tint);
      font-size: 0.9em;
    }
    & [part~='chip-remove'] {
      flex: none;
      width: 26px;
      height: 26px;
      margin-inline-end: -0.5em;
      padding: 0;
      border: 0;
      border-radius: inherit;
      background: none;
      color: inherit;
      font: inherit;
      cursor: pointer;
    }
  }
`;
