import {html, nothing} from 'lit';
import type {EnumType} from '../../../../src/enums/enum-type.js';
import {checkedList, offeredType, type OptionLoader} from '../../../../src/enums/options.js';
import {translator} from '../../../../src/localize/translator.js';
import {optionsFailedMessage} from '../../../../src/validation/messages/control-messages.js';

/** Loads options from a function. Only the result of the latest request counts. */
export class OptionRequest {
  status: 'idle' | 'loading' | 'failed' | 'loaded' = 'idle';
  /** The latest result, which stays while the next one loads. */
  result: EnumType | undefined;
  #latest: {loader: OptionLoader; query: string; declared: EnumType | undefined} | undefined;
  #running: AbortController | undefined;
  readonly #onSettled: () => void;

  constructor(onSettled: () => void) {
    this.#onSettled = onSettled;
  }

  /** Does nothing when the latest request was the same. */
  load(loader: OptionLoader, query: string, declared: EnumType | undefined): void {
    if (this.#latest?.loader === loader && this.#latest.query === query) return;
    this.#latest = {loader, query, declared};
    this.retry();
  }

  retry(): void {
    if (!this.#latest) return;
    const {loader, query, declared} = this.#latest;
    this.#running?.abort();
    this.#running = new AbortController();
    const {signal} = this.#running;
    this.status = 'loading';
    const fetchOptions = async () => offeredType(checkedList(await loader(query, signal)), declared);
    const settle = (result?: EnumType) => {
      this.#running = undefined;
      this.result = result;
      this.status = result ? 'loaded' : 'failed';
      this.#onSettled();
    };
    fetchOptions().then(
      (result) => signal.aborted || settle(result),
      (error: unknown) => {
        if (signal.aborted) return;
        console.warn('editorfor: the options could not be loaded.', error);
        settle();
      },
    );
  }

  /** Gives up on a result that is still to come, so that the next `load` starts afresh. */
  cancel(): void {
    if (this.status === 'loaded') return;
    this.#running?.abort();
    this.#latest = undefined;
    this.status = 'idle';
  }

  /** What to tell the person while there is no result. */
  message(language: string): string {
    const msg = translator(language);
    if (this.status === 'loading') return msg('Loading…', {id: 'loadingOptions'});
    return this.status === 'failed' ? optionsFailedMessage(language) : '';
  }

  retryButton(language: string, onClick: (event: Event) => void): unknown {
    return this.status === 'failed'
      ? html`<button part="retry" type="button" @click=${onClick}>
          ${translator(language)('Retry', {id: 'retry'})}
        </button>`
      : nothing;
  }
}
