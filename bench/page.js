// Runs in the page, and gives the runner one library's form as `window.bench`.
import {SCENARIOS, TYPED_TEXT} from './scenarios.js';

function* controlsIn(root) {
  for (const element of root.querySelectorAll('*')) {
    if (element.matches('input:not([type=hidden]), select, textarea')) yield element;
    if (element.shadowRoot) yield* controlsIn(element.shadowRoot);
  }
}

/** `mount(container, {schema, value, ref})` renders inside a `<form>`, and gives `{value(), isValid()}`. */
export function expose(mount) {
  const container = document.querySelector('main');
  let scenario;
  let mounted;
  window.bench = {
    prepare(name) {
      scenario = SCENARIOS[name]();
    },
    async mount() {
      mounted = await mount(container, scenario);
    },
    remove() {
      container.replaceChildren();
      mounted = undefined;
    },
    painted: () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
    focus() {
      const controls = [...controlsIn(container)];
      if (controls.length < scenario.count)
        throw new Error(`Only ${controls.length} of ${scenario.count} fields are in the DOM.`);
      const input = controls.find(({value}) => value === TYPED_TEXT);
      input.scrollIntoView({block: 'center'});
      input.focus();
      input.setSelectionRange(TYPED_TEXT.length, TYPED_TEXT.length);
    },
    state: () => ({
      text: scenario.path.reduce((value, key) => value[key], mounted.value()),
      isValid: mounted.isValid(),
    }),
    reading: () => scenario.modelsRead && {bytes: scenario.bytes, models: [...scenario.modelsRead].sort()},
  };
}
