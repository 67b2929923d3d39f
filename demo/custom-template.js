import {registerTemplate} from '../dist/cdn/editorfor.js';
import {element} from './element.js';
import {showExample} from './example.js';
import {onSwitch, translate} from './translate.js';

const stars = (count, most) => '★'.repeat(count) + '☆'.repeat(most - count);

// A template may return a DOM node, as here, or a Lit template. Its label, hint and error are drawn for it.
registerTemplate('rating', {
  kinds: ['integer'],
  edit({field: {minimum, maximum}, value, attributes, setValue}) {
    const slider = element('input', {type: 'range', min: minimum, max: maximum, value});
    const shown = element('span', {part: 'stars', ariaHidden: 'true'}, stars(value, maximum));
    for (const [name, text] of Object.entries(attributes)) if (text) slider.setAttribute(name, text);
    slider.addEventListener('input', () => {
      shown.textContent = stars(slider.valueAsNumber, maximum);
      setValue(slider.valueAsNumber);
    });
    return element('div', {part: 'rating'}, slider, shown);
  },
  display: ({field: {maximum}, value}) =>
    element(
      'span',
      {part: 'stars', role: 'img', ariaLabel: `${value ?? 0} / ${maximum}`},
      stars(value ?? 0, maximum),
    ),
});

for (const field of document.querySelectorAll('model-field')) {
  for (const name of ['hint', 'placeholder']) {
    const text = field.getAttribute(name);
    if (text) onSwitch(() => field.setAttribute(name, translate(text)));
  }
}

await showExample();
