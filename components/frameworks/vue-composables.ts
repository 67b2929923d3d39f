import {
  computed,
  hasInjectionContext,
  inject,
  isReactive,
  markRaw,
  onScopeDispose,
  shallowRef,
  ssrContextKey,
  toRaw,
  toValue,
  unref,
  watch,
  type ComputedRef,
  type MaybeRef,
  type MaybeRefOrGetter,
} from 'vue';
import {deepCopy} from '../../src/primitives/deep-copy.js';
import type {FormOptions} from '../../src/form/create-form.js';
import type {FieldState} from '../../src/form/fields/field-state.js';
import type {Form} from '../../src/form/form.js';
import {getOrInsert} from '../../src/primitives/get-or-insert.js';
import type {SchemaSource} from '../../src/schema/documents/open-schema.js';
import type {TypedSchema} from '../../src/schema/standard/standard.js';
import type {ValueAt} from '../../src/schema/value-types.js';
import {BoundForm} from './bound-form.js';
import {observedForm} from './observed-form.js';

/** The app may change its reactive state in place, which must not be the form's own value. */
const detached = <Value>(value: Value): Value => (isReactive(value) ? (deepCopy(value) as Value) : value);

/** Gives a function that makes a computed ref of any read of a form. */
function useFormReads(form: Form): <Result>(read: () => Result) => ComputedRef<Result> {
  const lastChange = shallowRef<object>();
  // A server never disposes of a component, and nothing changes while it renders one.
  const isOnServer = hasInjectionContext() && !!inject(ssrContextKey, undefined);
  if (!isOnServer)
    onScopeDispose(
      form.subscribe((change) => (lastChange.value = change)),
      true,
    );
  return (read) =>
    computed(() => {
      void lastChange.value;
      return read();
    });
}

/**
 * A form whose state is reactive, for as long as the component lives. It follows a `schema` that is a ref, and `options`
 * that are a ref or a getter. `value` only starts the form: load another record with `reset`.
 */
export function useForm<Value = unknown, Output = Value>(
  schema: MaybeRef<TypedSchema<Value, Output>> | MaybeRef<SchemaSource>,
  options?: MaybeRefOrGetter<FormOptions<NoInfer<Value>>>,
): Form<Value, Output> {
  // A class and an arktype schema are functions, so a schema cannot be a getter.
  const inputs = computed(() => {
    const {value, ...rest} = (toValue(options) ?? {}) as FormOptions;
    return {schema: toRaw(unref(schema)) as SchemaSource, value, rest: deepCopy(rest) as FormOptions};
  });
  const first = inputs.value;
  const bound = new BoundForm(first.schema, {...first.rest, value: detached(first.value)});
  watch(inputs, (next) => bound.update(next.schema, next.rest));

  const {form} = bound;
  const computedRead = useFormReads(form);
  const reads = new Map<string, ComputedRef>();
  const detaching: Form = Object.assign(
    observedForm(form, (name, read) => getOrInsert(reads, name, () => computedRead(read)).value as never),
    {
      reset: (record: unknown) => form.reset(detached(record)),
      setValue: (value: unknown) => form.setValue(detached(value)),
    },
  );
  return markRaw(detaching) as Form<Value, Output>;
}

/** The state of the field at a JSON Pointer, while the form has one there. */
export function useField<Value, Pointer extends string>(
  form: Form<Value, unknown>,
  pointer: MaybeRefOrGetter<Pointer>,
): ComputedRef<FieldState<ValueAt<Value, Pointer>> | undefined> {
  return useFormReads(form)(() => form.field(toValue(pointer)));
}
