// The floor: the same controls, labels and hints, made by hand, with the browser's own validation.

function element(tag, properties, ...children) {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

function control(schema, value) {
  if (schema.enum)
    return element('select', {}, ...schema.enum.map((text) => new Option(text, text, false, text === value)));
  if (schema.type === 'boolean') return element('input', {type: 'checkbox', checked: value});
  if (schema.type !== 'string') return element('input', {type: 'number', step: 'any', value});
  return element('input', schema.format ? {type: schema.format, value} : {pattern: schema.pattern, value});
}

function render(schema, owner, key) {
  const value = owner[key];
  if (schema.items) return element('div', {}, ...value.map((_, index) => render(schema.items, value, index)));
  if (schema.properties) {
    return element(
      'fieldset',
      {},
      ...Object.entries(schema.properties).map(([name, child]) => render(child, value, name)),
    );
  }
  const input = control(schema, value);
  const message = element('div');
  input.addEventListener('input', () => {
    owner[key] = input.value;
    message.textContent = input.validationMessage;
  });
  return element(
    'div',
    {},
    element('label', {}, schema.title, input),
    element('div', {}, schema.description),
    message,
  );
}

export function mount(container, scenario) {
  const form = container.appendChild(element('form', {}, render(scenario.schema, scenario, 'value')));
  return {value: () => scenario.value, isValid: () => form.checkValidity()};
}
