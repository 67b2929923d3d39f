import {css} from 'lit';

/** The token for text on the brand colour, for the views that put text there. */
export const onAccent = css`
  :host {
    /* White or black, whichever has more contrast. They tie at a lightness of 49.5. */
    --_on-accent: var(--ef-on-accent, lch(from var(--_brand) calc((49.5 - l) * 1e4) 0 0));
  }
`;
