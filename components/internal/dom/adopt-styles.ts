import type {CSSResultOrNative} from 'lit';

/** A page's reset, such as Bootstrap's, would undo the layout. This rule beats a tag selector, and no stronger one. */
const KEEP_LAYOUT =
  ':where(model-editor,model-display) :is(legend,summary,button,ol,ul,dl,dt,dd,tr,label:where([part~=choice])):where([part]){all:revert-layer}';

/** Styles for the page's own DOM: only within our elements, and in a layer, so that the page's rules win. */
function forLightDom(cssText: string): string {
  const rules = cssText.replace(/:host(?:\((\[\S*?\])\))?/g, '&$1');
  return `@layer editorfor{:is(model-editor,model-display)[light-dom]{${rules}}}${KEEP_LAYOUT}`;
}

const cssTextOf = (styles: CSSResultOrNative): string =>
  'cssText' in styles ? styles.cssText : [...styles.cssRules].map(({cssText}) => cssText).join('');

/** A sheet serves only the document that it was made for. */
const sheetsByPage = new WeakMap<
  Document,
  Record<'light' | 'shadow', Map<CSSResultOrNative, CSSStyleSheet>>
>();

function sheetFor(page: Document, styles: CSSResultOrNative, isLight: boolean): CSSStyleSheet | undefined {
  if (page === document && !isLight) return 'cssText' in styles ? styles.styleSheet : styles;
  if (!page.defaultView) return undefined;
  let sheets = sheetsByPage.get(page);
  if (!sheets) sheetsByPage.set(page, (sheets = {light: new Map(), shadow: new Map()}));
  const known = sheets[isLight ? 'light' : 'shadow'];
  let sheet = known.get(styles);
  if (!sheet) {
    known.set(styles, (sheet = new page.defaultView.CSSStyleSheet()));
    sheet.replaceSync(isLight ? forLightDom(cssTextOf(styles)) : cssTextOf(styles));
  }
  return sheet;
}

const stylesByHost = new WeakMap<Element, Set<CSSResultOrNative>>();

/**
 * Adds styles for an element, once: to its shadow root, or with `isLight` to the root that contains it. Those that it
 * was given before are put back too, since a move to another document or root leaves them behind.
 */
export function adoptStyles(host: Element, more: Iterable<CSSResultOrNative>, isLight: boolean): void {
  const all = new Set([...(stylesByHost.get(host) ?? []), ...more]);
  stylesByHost.set(host, all);
  const root = isLight ? host.getRootNode() : host.shadowRoot;
  const adopted = (root as Partial<DocumentOrShadowRoot> | null)?.adoptedStyleSheets;
  for (const styles of all) {
    const sheet = sheetFor(host.ownerDocument, styles, isLight);
    if (sheet && !adopted?.includes(sheet)) adopted?.push(sheet);
  }
}
