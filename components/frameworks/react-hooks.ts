import * as React from 'react';
import type {FormOptions} from '../../src/form/create-form.js';
import type {FieldState} from '../../src/form/fields/field-state.js';
import type {Form} from '../../src/form/form.js';
import type {SchemaSource} from '../../src/schema/documents/open-schema.js';
import type {TypedSchema} from '../../src/schema/standard/standard.js';
import type {ValueAt} from '../../src/schema/value-types.js';
import {BoundForm} from './bound-form.js';
import {observedForm} from './observed-form.js';

// React 18 warns of a layout effect on a server, where no effect runs.
const useEffectBeforePaint = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;

/** A component's form, with all that has been read of it. */
class ComponentForm {
  readonly bound: BoundForm;
  readonly form: Form;
  /** The render that is being committed shows a change of the form. */
  followsForm = false;
  readonly #reads = new Map<string, {read: () => unknown; result: unknown}>();
  #version = 0;

  constructor(schema: SchemaSource, options: FormOptions | undefined) {
    this.bound = new BoundForm(schema, options);
    this.form = observedForm(this.bound.form, (name, read) => {
      const result = read();
      if (!this.#reads.has(name)) this.#reads.set(name, {read, result});
      return result;
    });
    componentForms.set(this.form, this);
  }

  /** Grows when something that has been read changes. */
  readonly version = (): number => {
    for (const entry of this.#reads.values()) {
      const result = entry.read();
      if (!Object.is(result, entry.result)) this.#version++;
      entry.result = result;
    }
    return this.#version;
  };
}

const componentForms = new WeakMap<object, ComponentForm>();

/** Renders the component again when `read` gives something else. */
function useFormState<State>(form: Form, read: () => State): State {
  const state = React.useSyncExternalStore(form.subscribe, read, read);
  React.useInsertionEffect(() => {
    const owner = componentForms.get(form);
    if (owner) owner.followsForm = true;
  }, [form, state]);
  return state;
}

/**
 * A form for as long as the component lives, always the same object. The component renders again when a member that has
 * been read changes, such as `dirty`. `value` only starts the form: load another record with `reset`.
 */
export function useForm<Value = unknown, Output = Value>(
  schema: TypedSchema<Value, Output> | SchemaSource,
  options?: FormOptions<NoInfer<Value>>,
): Form<Value, Output> {
  const given = options as FormOptions | undefined;
  const [own] = React.useState(() => new ComponentForm(schema, given));
  // Insertion effects run in order, those of children first, so only this component's own hooks set it after this.
  React.useInsertionEffect(() => {
    own.followsForm = false;
  });
  useFormState(own.form, own.version);
  useEffectBeforePaint(() => own.bound.update(schema, given, own.followsForm));
  return own.form as Form<Value, Output>;
}

/** The state of the field at a JSON Pointer, while the form has one there. Only its changes render the component again. */
export function useField<Value, Pointer extends string>(
  form: Form<Value, unknown>,
  pointer: Pointer,
): FieldState<ValueAt<Value, Pointer>> | undefined {
  // A read through `useForm`'s own object would render the component that owns the form too.
  const {field} = (componentForms.get(form)?.bound.form ?? form) as typeof form;
  return useFormState(form, () => field(pointer));
}
