const RELEASES = ['pointerup', 'mouseup', 'pointercancel', 'keyup'];

/** Whether a mouse button or a finger is down. */
let isPressed = false;
const recordPress = ({type}: Event) => (isPressed = type === 'mousedown');

/** Tracks presses, as Firefox sets `:active` only after focus has moved. `mousedown` moves it, also for a tap. */
export function watchPresses({defaultView}: Document): void {
  for (const type of ['mousedown', ...RELEASES]) defaultView?.addEventListener(type, recordPress, true);
}

/**
 * Calls `run` in a microtask, or after the click that is under way. A message that appears
 * mid-click would move the button from under the pointer.
 */
export function afterPress(page: Document, run: () => void): void {
  if (!isPressed) return queueMicrotask(run);
  const ended = new AbortController();
  for (const type of RELEASES) {
    page.defaultView?.addEventListener(
      type,
      () => {
        ended.abort();
        setTimeout(run);
      },
      {capture: true, signal: ended.signal},
    );
  }
}

/** Calls `onLeave` if this `focusout` takes focus out of `scope`. */
export function whenLeft(event: FocusEvent, scope: Node, onLeave: () => void): void {
  const {activeElement} = scope.getRootNode() as Document;
  const page = (event.target as Element).ownerDocument;
  // A window that loses focus leaves its active element where it was.
  const isWindowBlur = !page.hasFocus() && activeElement === event.target;
  if (!isWindowBlur && !scope.contains(event.relatedTarget as Node | null)) afterPress(page, onLeave);
}
