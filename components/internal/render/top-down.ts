/** The renders that were asked for within the one that is running. */
let queue: (() => void)[] | undefined;

/**
 * Runs `render` now, or, from within another, as soon as that one has ended. Lit fills a template in before it puts
 * it in place, so a field rendered in the middle of its group would be moved again for each template around it.
 */
export function topDown(render: () => void): void {
  if (queue) {
    queue.push(render);
    return;
  }
  const nested: (() => void)[] = [];
  queue = nested;
  try {
    render();
  } finally {
    queue = undefined;
  }
  nested.forEach(topDown);
}
