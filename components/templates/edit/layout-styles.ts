import {css} from 'lit';

/** For `x-columns` and `x-label-position`. */
export const styles = css`
  [part~='columns'] {
    --_span: 1;
    display: flex;
    flex-wrap: wrap;
    align-items: start;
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
