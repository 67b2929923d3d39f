// For the tests that drive a whole page through Puppeteer.

/** The errors and warnings of a page, as they come. `isHarmless` lets some texts pass. */
export function problemsOf(page, isHarmless = () => false) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warn'].includes(message.type()) && !isHarmless(message.text()))
      problems.push(message.text());
  });
  return problems;
}

export const settle = (page) =>
  page.$$eval('*', (elements) => Promise.all(elements.map((element) => element.updateComplete)));

/** Presses each key that is given by name, as `{Tab}`, and types the rest. */
export async function typeKeys({keyboard}, keys, afterEach) {
  for (const [part, name] of keys.matchAll(/\{(\w+)\}|[^{]+/g)) {
    await (name ? keyboard.press(name) : keyboard.type(part));
    await afterEach?.();
  }
}
