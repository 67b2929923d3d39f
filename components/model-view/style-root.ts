import type {CSSResult, CSSResultGroup, LitElement, ReactiveController} from 'lit';

const scoped = new WeakMap<CSSResult, CSSStyleSheet>();

/** A page's reset, such as Bootstrap's, would undo the layout. This outweighs a lone tag name and nothing more. */
const KEEP_LAYOUT =
  ':where(model-editor,model-display) :is(legend,summary,button,ol,ul,dl,dt,dd,tr,label:where([part~=choice])):where([part]){all:revert-layer}';

/** Styles for the page's own DOM: only within our elements, and in a layer, so that the page's rules win. */
function forLightDom(styles: CSSResult): CSSStyleSheet {
  let sheet = scoped.get(styles);
  if (!sheet) {
    const rules = styles.cssText.replace(/:host(?:\((\[\S*?\])\))?/g, '&$1');
    scoped.set(styles, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(`@layer editorfor{:is(model-editor,model-display)[light-dom]{${rules}}}${KEEP_LAYOUT}`);
  }
  return sheet;
}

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
    const root = (this.#container ? host.getRootNode() : host.renderRoot) as ShadowRoot;
    for (const styles of this.#styles) {
      const sheet = this.#container ? forLightDom(styles) : styles.styleSheet;
      if (sheet && !root.adoptedStyleSheets.includes(sheet))
        root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    }
    this.hostUpdate();
  }

  hostUpdate(): void {
    // A framework that rewrites the element's children takes ours with them.
    if (this.#container && this.#container.parentNode !== this.#host) this.#host.prepend(this.#container);
  }
}
