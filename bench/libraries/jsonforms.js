import {JsonForms} from '@jsonforms/react';
import {vanillaCells as cells, vanillaRenderers as renderers} from '@jsonforms/vanilla-renderers';
import {createElement} from 'react';
import {flushSync} from 'react-dom';
import {createRoot} from 'react-dom/client';

export function mount(container, {schema, value}) {
  let state = {data: value, errors: []};
  const onChange = (changed) => (state = changed);
  const form = createElement(
    'form',
    null,
    createElement(JsonForms, {schema, data: value, renderers, cells, onChange}),
  );
  flushSync(() => createRoot(container).render(form));
  return {value: () => state.data, isValid: () => state.errors.length === 0};
}
