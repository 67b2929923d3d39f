import {css} from 'lit';

/** What an enum's choices have beyond `choiceStyles`. The combobox brings its own when it loads. */
export const enumStyles = css`
  [part~='image'],
  [part~='swatch'] {
    flex: none;
    width: 1.4em;
    height: 1.4em;
    object-fit: contain;
  }
  [part~='swatch'] {
    scale: 0.75;
    border: 1px solid var(--_border);
    border-radius: 30%;
    forced-color-adjust: none;
    print-color-adjust: exact;
  }
  select[part~='control'][multiple] {
    padding: 0.3em;
  }
`;
