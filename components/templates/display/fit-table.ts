/** Only a layout in columns tells whether they fit: their width depends on every cell, and on the font. */
function stackIfCut(scroller: HTMLElement): void {
  const {style} = scroller;
  // The page would scroll if it became shorter for a moment.
  if (scroller.hasAttribute('data-stacked')) style.height = `${scroller.offsetHeight}px`;
  scroller.removeAttribute('data-stacked');
  scroller.toggleAttribute('data-stacked', scroller.scrollWidth > scroller.clientWidth);
  style.height = '';
}

const watched = new WeakSet<HTMLElement>();

/** Marks a table's scroller `data-stacked` for as long as the columns are wider than it. */
export function fitTable(scroller: HTMLElement): void {
  if (watched.has(scroller)) return;
  watched.add(scroller);
  let frame = 0;
  // A change of size within an observer's own call is reported as an error.
  const checkBeforePaint = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => stackIfCut(scroller));
  };
  const sizes = new ResizeObserver(checkBeforePaint);
  for (const element of [scroller, ...scroller.children]) sizes.observe(element);
  // A cell renders by itself, and a shorter text changes no size in a stack.
  const texts = new MutationObserver(checkBeforePaint);
  texts.observe(scroller, {subtree: true, childList: true, characterData: true});
  checkBeforePaint();
}
