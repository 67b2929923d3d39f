import {css} from 'lit';

// In a page's own DOM there are no tokens, so each has a fallback, and every rule is kept to our parts.
const styles = css`
  [part~='options-status'] {
    color: var(--_muted, inherit);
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
      color: var(--_accent, LinkText);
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
      height: var(--_height, 100%);
      margin-inline-start: 0.5em;
      pointer-events: none;
      & + input[part][id] {
        padding-inline-start: 2.25em;
      }
    }
    & :is([part~='image'], [part~='swatch']) {
      flex: none;
      width: 1.4em;
      height: 1.4em;
    }
    & [part~='popup'] {
      box-sizing: border-box;
      inset: auto;
      flex-direction: column;
      margin: 0;
      padding: 0.25em;
      border: 1px solid var(--_border, GrayText);
      border-radius: var(--_radius, 0.375em);
      background: var(--_surface, Canvas);
      color: inherit;
      box-shadow: 0 0.4em 1.2em #0003;
      overflow: hidden;
      &:popover-open {
        display: flex;
      }
    }
    & [part~='listbox'] {
      --_row: max(24px, var(--_height, 2.5em) * 0.85);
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
      border-radius: calc(var(--_radius, 0.375em) * 0.7);
      cursor: default;
    }
    & [part~='choice-group-label'] {
      /* A smaller font, in a row that is as high as the others. */
      min-height: calc(var(--_row) / 0.85);
      font-size: 0.85em;
    }
    & [part~='description'] {
      display: block;
    }
    & [part~='option'] {
      &:hover {
        background: var(--_tint, #8882);
      }
      &[part~='active'] {
        background: var(--_tint, #8882);
        outline: 2px solid var(--_accent, Highlight);
        outline-offset: -2px;
      }
      &[part~='selected']::after {
        content: '✓';
        content: '✓' / '';
        margin-inline-start: auto;
        color: var(--_accent, inherit);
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
      border: 1px solid var(--_line, GrayText);
      border-radius: var(--_radius, 0.375em);
      background: var(--_tint, none);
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

/** Adds these styles to the document or shadow root that `element` is being rendered into. */
export function adoptStatefulStyles(element: Element): void {
  // A template is filled in before it is put in place.
  queueMicrotask(() => {
    const sheets = (element.getRootNode() as Partial<DocumentOrShadowRoot>).adoptedStyleSheets;
    const sheet = styles.styleSheet;
    if (sheet && sheets && !sheets.includes(sheet)) sheets.push(sheet);
  });
}
