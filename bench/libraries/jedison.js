import Jedison from 'jedison';

export function mount(container, {schema, value}) {
  const form = new Jedison.Create({
    container: container.appendChild(document.createElement('form')),
    theme: new Jedison.Theme(),
    schema,
    data: value,
    showErrors: 'input',
  });
  return {value: () => form.getValue(), isValid: () => form.getErrors().length === 0};
}
