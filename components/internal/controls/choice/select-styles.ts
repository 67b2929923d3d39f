import {css} from 'lit';

/** The look of `selectView`. It goes after the base styles. The other views bring their own as they load. */
export const choiceStyles = css`
  [part~='control'][id]:is(select:not([multiple]), [role='combobox']) {
    appearance: none;
    padding-inline-end: 2em;
    text-overflow: ellipsis;
    /* WebKit lets a long option widen the page. */
    contain: paint;
    background-image: conic-gradient(from -45deg at bottom, var(--_muted) 90deg, transparent 0);
    background-size: 0.625em 0.3125em;
    background-repeat: no-repeat;
    background-position: right 0.75em center;
    &:dir(rtl) {
      background-position-x: left 0.75em;
    }
  }
  /* At rest the choice keeps its own direction. A dir attribute would also move the arrow. */
  [part~='control'][role='combobox']:not(:focus) {
    unicode-bidi: plaintext;
    text-align: left;
    &:dir(rtl) {
      text-align: right;
    }
  }
  @media (forced-colors: active), print {
    select[part~='control'][id]:not([multiple]) {
      appearance: auto;
      background-image: none;
    }
  }
`;
