import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import {createElement, createRef} from 'react';
import {flushSync} from 'react-dom';
import {createRoot} from 'react-dom/client';

export function mount(container, {schema, value}) {
  const ref = createRef();
  const properties = {
    ref,
    schema,
    validator,
    initialFormData: value,
    liveValidate: 'onChange',
    showErrorList: false,
  };
  flushSync(() => createRoot(container).render(createElement(Form, properties)));
  return {value: () => ref.current.state.formData, isValid: () => ref.current.state.errors.length === 0};
}
