import {css} from 'lit';

/** What an enum's select has beyond `choiceStyles`. */
export const enumStyles = css`
  select[part~='control'][multiple] {
    padding: 0.3em;
  }
`;
