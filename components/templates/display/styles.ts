import {css} from 'lit';

export const displayStyles = css`
  :host {
    --_gap: var(--ef-gap, calc(1.125em * var(--ef-density, 1)));
  }
  [part~='list'],
  [part~='items'],
  [part~='value'] {
    margin: 0;
    padding: 0;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  [part~='entry'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    padding-block: calc(var(--_gap) * 0.3);
  }
  [part~='term'] {
    flex: 1 1 6em;
    /* A long word takes a line of its own before it is broken. */
    overflow-wrap: break-word;
    max-width: 100%;
    color: var(--_muted);
  }
  [part~='value'] {
    flex: 2 1 12em;
    position: relative;
    font-variant-numeric: tabular-nums;
  }
  [part~='nested'] > [part~='term'],
  [part~='legend'] {
    flex-basis: 100%;
    margin-bottom: 0.5em;
    padding: 0;
    color: inherit;
    font-weight: 650;
  }
  /* The indent is a share of the width, so that no depth of nesting uses it all up. */
  [part~='nested'] > [part~='value'],
  :is([part~='object'], [part~='named']) > [part~='content'] {
    padding-inline-start: min(1em, 3%);
    border-inline-start: 1px solid var(--_line);
  }
  div[part~='named'] {
    margin-block: 0.3em var(--_gap);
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
  [part~='card'] + [part~='item'] {
    margin-top: 0.3em;
    padding-top: 0.3em;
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
      content-visibility: var(--ef-content-visibility, auto);
      contain-intrinsic-block-size: auto var(--_run, 50em);
      /* Room for focus rings, which containment would clip. At the end of a line it would overflow the page. */
      margin-block: -4px;
      margin-inline-start: -4px;
      padding-block: 4px;
      padding-inline-start: 4px;
    }
  }
`;
