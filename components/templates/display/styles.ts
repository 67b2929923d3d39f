import {css} from 'lit';

export const displayStyles = css`
  [part~='list'],
  [part~='items'],
  [part~='value'] {
    margin: 0;
    padding: 0;
    min-width: 0;
  }
  [part~='entry'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.1em 1em;
    padding-block: calc(var(--_gap) * 0.35);
    overflow-wrap: anywhere;
  }
  [part~='term'] {
    flex: 1 1 8em;
    color: var(--_muted);
    font-weight: 400;
  }
  [part~='value'] {
    flex: 2 1 14em;
    position: relative;
    font-variant-numeric: tabular-nums;
  }
  [part~='nested'] > [part~='term'],
  [part~='legend'] {
    padding: 0;
    color: inherit;
    font-size: 1.05em;
    font-weight: 650;
  }
  [part~='nested'] > [part~='value'] {
    flex-basis: 100%;
    padding-inline-start: min(0.9em, 2vw);
    border-inline-start: 2px solid var(--_line);
  }
  [part~='section'] {
    margin-block: var(--_gap) 0;
  }
  [part~='text'] {
    white-space: pre-wrap;
  }
  [part~='empty'] {
    color: var(--_muted);
  }
  [part~='link'] {
    color: var(--_accent);
  }
  [part~='items'] {
    list-style: none;
  }
  [part~='item'][part~='card'] + * {
    border-top: 1px solid var(--_line);
  }
  [part~='color'] {
    display: inline-block;
    width: 1em;
    height: 1em;
    margin-inline-end: 0.4em;
    border: 1px solid var(--_border);
    border-radius: 0.25em;
    background: var(--_color);
    vertical-align: -0.15em;
    forced-color-adjust: none;
    print-color-adjust: exact;
  }
  @media screen {
    [data-skippable] {
      content-visibility: auto;
      contain-intrinsic-block-size: auto 100em;
      /* Room for focus rings, which containment would clip. */
      margin: -4px;
      padding: 4px;
    }
  }
`;
