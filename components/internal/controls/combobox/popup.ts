const MARGIN = 4;
/** With less room than this below its input, the pop-up opens above it if there is more room there. */
const MIN_ROOM = 240;
/** A table's cell can be too narrow to read options in. */
const MIN_WIDTH = 200;

/**
 * Shows `popup` in the top layer, where nothing clips it, and keeps it against `anchor` until the function
 * that it returns is called. Calls `onOutOfView` when nothing of `anchor` is left to see.
 */
export function showPopup(popup: HTMLElement, anchor: HTMLElement, onOutOfView: () => void): () => void {
  const {documentElement, defaultView} = anchor.ownerDocument;
  const view = defaultView ?? window;
  const {visualViewport} = view;
  let frame: number;
  // Scrolling inside other shadow roots sends no event here, so the position is checked on each frame.
  const place = () => {
    frame = view.requestAnimationFrame(place);
    const {left, top, bottom, width} = anchor.getBoundingClientRect();
    const {clientWidth} = documentElement;
    const below =
      (visualViewport ? visualViewport.offsetTop + visualViewport.height : view.innerHeight) - bottom;
    const isAbove = below < MIN_ROOM && top > below;
    const popupWidth = Math.min(Math.max(width, MIN_WIDTH), clientWidth);
    const {style} = popup;
    style.width = `${popupWidth}px`;
    style.maxHeight = `min(20em, ${(isAbove ? top : below) - 2 * MARGIN}px)`;
    style.left = `${Math.max(0, Math.min(anchor.matches(':dir(rtl)') ? left + width - popupWidth : left, clientWidth - popupWidth))}px`;
    style.top = `${isAbove ? top - MARGIN : bottom + MARGIN}px`;
    style.translate = isAbove ? '0 -100%' : '';
  };
  // A key can open the list of an input that has been scrolled away.
  anchor.scrollIntoView({block: 'nearest', inline: 'nearest', behavior: 'instant'});
  const visibility = new view.IntersectionObserver((entries) => {
    if (!entries.at(-1)?.isIntersecting) onOutOfView();
  });
  visibility.observe(anchor);
  popup.togglePopover(true);
  place();
  return () => {
    visibility.disconnect();
    view.cancelAnimationFrame(frame);
    if (popup.matches(':popover-open')) popup.hidePopover();
  };
}
