import {html} from 'lit';
import {live} from 'lit/directives/live.js';
import {fromBreakSymbols, withBreakSymbols} from '../../../src/converters/line-breaks.js';
import {translator} from '../../../src/localize/translator.js';
import {attributes} from '../../internal/controls/attribute-directives.js';
import {errorOf} from '../../internal/controls/field-frame.js';
import type {TemplateContext} from '../../internal/render/template.js';

/** The input for an entry's key. A key is complete once its input is left, or Enter is pressed in it. */
export function keyInput(context: TemplateContext): unknown {
  const {id, language, path} = context;
  const {text = '', error, setText, readonly, disabled} = context.keyInput ?? {};
  const onInput = ({target, type}: Event) =>
    setText?.(fromBreakSymbols(`${path.at(-1)}`, (target as HTMLInputElement).value), type !== 'input');
  const own = {
    id,
    'aria-label': translator(language)('Name', {id: 'key'}),
    'aria-invalid': error && 'true',
    'aria-describedby': error && `${id}-error`,
    disabled,
    readonly,
    dir: 'auto',
    autocomplete: 'off',
    spellcheck: 'false',
  };
  return html`<div part="key">
    <input
      part="control"
      ${attributes(own)}
      .value=${live(withBreakSymbols(text))}
      @input=${onInput}
      @change=${onInput}
      @blur=${onInput}
    />${errorOf(id, {error, announce: true})}
  </div>`;
}
