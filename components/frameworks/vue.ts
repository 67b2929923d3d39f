import type {LitElement} from 'lit';
import {
  camelize,
  computed,
  h,
  isReactive,
  mergeProps,
  withDirectives,
  type ComputedRef,
  type DirectiveHook,
  type FunctionalComponent,
  type HTMLAttributes,
  type ObjectDirective,
  type Plugin,
  type VNode,
  type VNodeProps,
} from 'vue';
import {deepCopy} from '../../src/primitives/deep-copy.js';
import {BoolToggle, CurrencyInput, EnumSelect, ModelDisplay, ModelEditor, ModelField} from '../index.js';
import type {SchemaErrorEvent} from '../internal/base/schema-element.js';
import type {ModelEditEvent, StepChangeDetail} from '../model-editor/events.js';
import type {ElementProperties, EventFrom} from './element-props.js';

export type {FormOptions} from '../../src/form/create-form.js';
export type * from '../../src/form-types.js';
export {useField, useForm} from './vue-composables.js';

type Props<Element, Edit = Event> = ElementProperties<Element> &
  VNodeProps &
  Omit<HTMLAttributes, keyof ElementProperties<Element> | 'onInput' | 'onChange'> & {
    onInput?: (event: EventFrom<Element, Edit>) => void;
    onChange?: (event: EventFrom<Element, Edit>) => void;
    onSchemaError?: (event: SchemaErrorEvent) => void;
  };

interface ModelProps<Value, Empty = never> {
  modelValue?: Value | Empty;
  modelModifiers?: {lazy?: boolean};
  'onUpdate:modelValue'?: (value: Value) => void;
}

type EditorProps<Value> = ModelProps<Value, null> & {
  onStateChange?: (event: EventFrom<ModelEditor<Value>>) => void;
  onStepChange?: (event: CustomEvent<StepChangeDetail>) => void;
};

/** A tag as the template checker sees it. A template ref on it is the element. */
type Tag<Element, More = unknown, Edit = Event> = Element & {
  $props: Props<Element, Edit> & More;
  $slots: {default?: () => VNode[]};
};

declare module 'vue' {
  interface GlobalComponents {
    BoolToggle: new () => Tag<BoolToggle, ModelProps<boolean | null>>;
    CurrencyInput: new () => Tag<CurrencyInput, ModelProps<string | null>>;
    EnumSelect: new <Value>(
      props: Props<EnumSelect> & ModelProps<Value>,
    ) => Tag<EnumSelect, ModelProps<Value>>;
    ModelDisplay: new () => Tag<ModelDisplay>;
    ModelEditor: new <Value>(
      props: Props<ModelEditor<Value>, ModelEditEvent<Value>> & EditorProps<Value>,
    ) => Tag<ModelEditor<Value>, EditorProps<Value>, ModelEditEvent<Value>>;
    ModelField: new () => Tag<ModelField>;
  }
}

const ELEMENTS = {
  'bool-toggle': BoolToggle,
  'currency-input': CurrencyInput,
  'enum-select': EnumSelect,
  'model-display': ModelDisplay,
  'model-editor': ModelEditor,
  'model-field': ModelField,
};

type ValueElement = HTMLElement & {value: unknown};

// A render for another reason leaves alone an edit that the app has not taken yet.
const writeValue: DirectiveHook<ValueElement> = (element, {value, oldValue}) => {
  if (value !== oldValue) element.value = value;
};

/** Vue's own property binding writes `false` or `0` for `null`, after the type of the value that it replaces. */
const boundValue: ObjectDirective<ValueElement> = {beforeMount: writeValue, updated: writeValue};

const snapshots = new WeakMap<object, ComputedRef>();

/** Apps change reactive state in place, and the elements tell a change by identity, so each change gets a new copy. */
function snapshotIfReactive(value: unknown): unknown {
  if (!isReactive(value)) return value;
  const state = value as object;
  if (!snapshots.has(state))
    snapshots.set(
      state,
      computed(() => deepCopy(state)),
    );
  return snapshots.get(state)?.value;
}

/** Vue sets `:server-errors` or `:light-dom` as a property only under the property's own spelling. */
function propsFor(element: typeof LitElement, attributes: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => {
      const isAttribute = element.observedAttributes.includes(name) && typeof value === 'string';
      const isProperty = !isAttribute && element.elementProperties.has(camelize(name));
      if (!isProperty) return [name, value];
      // A list or a default model may change in place. A schema is read lazily, and a copy would read it all.
      const needsCopy = Array.isArray(value) || camelize(name) === 'defaultValue';
      return [camelize(name), needsCopy ? snapshotIfReactive(value) : value];
    }),
  );
}

function componentFor(tag: string, element: typeof LitElement) {
  const component: FunctionalComponent<ModelProps<unknown> & {value?: unknown}, ['update:modelValue']> = (
    {modelValue, modelModifiers, value},
    {attrs, emit, slots},
  ) => {
    const bound = modelValue === undefined ? value : modelValue;
    const isShallow = !!bound && !isReactive(bound);
    function publish({target, currentTarget}: Event): void {
      // The page's own controls within a `<model-editor>` send their events through it.
      if (target !== currentTarget) return;
      const edited = (target as ValueElement).value;
      // The app may change in place what it is given, which must not be the element's own.
      emit('update:modelValue', isShallow ? edited : deepCopy(edited));
    }
    // In the capture phase, so that the page's own listeners find the model up to date.
    const listener = modelModifiers?.lazy ? 'onChangeCapture' : 'onInputCapture';
    const node = h(tag, mergeProps({[listener]: publish}, propsFor(element, attrs)), slots.default?.());
    return withDirectives(node, [[boundValue, snapshotIfReactive(bound)]]);
  };
  component.props = ['modelValue', 'modelModifiers', 'value'];
  component.emits = ['update:modelValue'];
  component.inheritAttrs = false;
  return component;
}

/** Makes each tag a component of the app, with `v-model`. The template compiler needs no settings. */
export const editorfor: Plugin<[]> = (app) => {
  for (const [tag, element] of Object.entries(ELEMENTS)) app.component(tag, componentFor(tag, element));
};
