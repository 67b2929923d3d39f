import type {ReactiveController, ReactiveControllerHost} from 'lit';
import {defaultLanguage, setPageLanguage} from '../../../src/localize/host-app.js';
import {pendingMessages} from '../../../src/localize/loading.js';
import {canonicalTag} from '../../../src/primitives/language-tag.js';
import {onRegistration, registrationRevision} from '../../../src/primitives/registrations.js';

/** One function for each connected element, which reads its language again. */
const refreshers = new Set<(registered?: boolean) => void>();
let observer: MutationObserver | undefined;
let stopListening: (() => void) | undefined;

const refreshAll = (registered?: boolean) => refreshers.forEach((refresh) => refresh(registered));

if (globalThis.document?.documentElement) {
  setPageLanguage(
    () => canonicalTag(document.documentElement.lang) ?? canonicalTag(navigator.language) ?? 'en',
  );
}

/**
 * The nearest usable `lang` below the page's `<html>`, across shadow roots. A frame's `<html>` counts.
 * Each root on the way is observed for changes.
 */
function languageOf(element: Element): string {
  let language: string | undefined;
  for (let node: Node | undefined = element; node; node = node.parentNode ?? (node as ShadowRoot).host) {
    if (node.nodeType === Node.ELEMENT_NODE && node !== document.documentElement) {
      language ??= canonicalTag((node as Element).getAttribute('lang') ?? '');
    }
    if (!node.parentNode) {
      // Observing a root again replaces the first registration, so there is nothing to keep count of.
      if (element.isConnected) observer?.observe(node, {subtree: true, attributeFilter: ['lang']});
      // A detached link's `host` is a piece of its URL.
      if (node.nodeType !== Node.DOCUMENT_FRAGMENT_NODE) break;
    }
  }
  return language ?? defaultLanguage();
}

/** Follows an element's language and what the page registers, and updates the element when either changes. */
export class LanguageController implements ReactiveController {
  readonly #host: ReactiveControllerHost & Element;
  #language = '';
  #switches = 0;

  constructor(host: ReactiveControllerHost & Element) {
    this.#host = host;
    host.addController(this);
  }

  /** A well-formed tag, safe to hand to `Intl`. */
  get language(): string {
    this.#catchUp();
    return this.#language;
  }

  /** Grows when the language or any registration changes. */
  get revision(): number {
    this.#catchUp();
    return this.#switches + registrationRevision();
  }

  /** A promise while this language's catalogs load. It never rejects. */
  get settled(): Promise<void> | undefined {
    return pendingMessages(this.language);
  }

  hostConnected(): void {
    observer ??= new MutationObserver(() => refreshAll());
    stopListening ??= onRegistration(() => refreshAll(true));
    refreshers.add(this.#refresh);
    // Something may have been registered while the element was away.
    this.#refresh(true);
  }

  hostDisconnected(): void {
    refreshers.delete(this.#refresh);
    if (refreshers.size) return;
    observer?.disconnect();
    stopListening?.();
    observer = stopListening = undefined;
  }

  /** A `lang` that was set a moment ago counts, although the observer has not called yet. */
  #catchUp(): void {
    if (observer?.takeRecords().length) refreshAll();
    if (!refreshers.has(this.#refresh)) this.#readLanguage();
  }

  /** Tells whether the language has changed. */
  #readLanguage(): boolean {
    const language = languageOf(this.#host);
    const switched = language !== this.#language;
    if (switched) this.#switches++;
    this.#language = language;
    return switched;
  }

  readonly #refresh = (registered?: boolean): void => {
    const switched = this.#readLanguage();
    if (!switched && !registered) return;
    // A person who switches back to a language that failed gets another try.
    void pendingMessages(this.#language, switched && this.#switches > 1);
    this.#host.requestUpdate();
  };
}
