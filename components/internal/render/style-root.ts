import type {CSSResult, CSSResultGroup, LitElement, ReactiveController} from 'lit';
import {adoptStyles} from '../dom/adopt-styles.js';

/** Gives an element its root, in a shadow or in the page's DOM, and keeps the styles with it. */
export class StyleRoot implements ReactiveController {
  readonly #host: LitElement;
  readonly #styles: Set<CSSResult>;
  #container: HTMLElement | undefined;

  constructor(host: LitElement, styles: CSSResultGroup = []) {
    this.#host = host;
    this.#styles = new Set([styles].flat(Infinity as 1) as CSSResult[]);
    host.addController(this);
  }

  get isLight(): boolean {
    return !!this.#container;
  }

  get all(): CSSResult[] {
    return [...this.#styles];
  }

  create(isLight: boolean | undefined): HTMLElement | ShadowRoot {
    return isLight
      ? (this.#container = document.createElement(this.#host.localName === 'model-field' ? 'span' : 'div'))
      : this.#host.attachShadow({mode: 'open'});
  }

  /** Adds the styles of a template that has just loaded. */
  add(styles: CSSResultGroup): void {
    for (const more of [styles].flat(Infinity as 1) as CSSResult[]) this.#styles.add(more);
    this.hostConnected();
  }

  hostConnected(): void {
    const host = this.#host;
    if (!host.isConnected) return;
    adoptStyles(host, this.#styles, this.isLight);
    this.hostUpdate();
  }

  hostUpdate(): void {
    // A framework that rewrites the element's children takes ours with them.
    if (this.#container && this.#container.parentNode !== this.#host) this.#host.prepend(this.#container);
  }
}
