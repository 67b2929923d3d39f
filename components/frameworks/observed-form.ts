import type {Form} from '../../src/form/form.js';

/** Makes one read of a form. `name` tells it from the others: a member's name, or a field's pointer. */
export type FormReader = <Result>(name: string, read: () => Result) => Result;

/** The same form, whose state is read through `reader`, so that a framework learns what a component depends on. */
export const observedForm = (form: Form, reader: FormReader): Form => ({
  ...form,
  get value() {
    return reader('value', () => form.value);
  },
  get issues() {
    return reader('issues', () => form.issues);
  },
  get dirty() {
    return reader('dirty', () => form.dirty);
  },
  get pending() {
    return reader('pending', () => form.pending);
  },
  get submitting() {
    return reader('submitting', () => form.submitting);
  },
  get submitCount() {
    return reader('submitCount', () => form.submitCount);
  },
  field: (pointer) => reader(pointer, () => form.field(pointer)),
});
