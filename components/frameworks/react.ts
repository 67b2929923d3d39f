'use client';

import {createComponent, type EventName} from '@lit/react';
import type {TypedSchema} from '../../src/schema/standard/standard.js';
import type {SchemaErrorEvent} from '../internal/base/schema-element.js';
import type {ElementAttributes, ElementProperties, EventFrom} from './element-props.js';
import type {ModelEditEvent, StepChangeDetail} from '../model-editor/events.js';
import * as React from 'react';
import * as elements from '../index.js';

export type {FormOptions} from '../../src/form/create-form.js';
export type * from '../../src/form-types.js';
export {useField, useForm} from './react-hooks.js';

type Listener<Element, Base = Event> = ((event: EventFrom<Element, Base>) => void) | undefined;

type CommonProps<Element, Replaced extends string = never> = ElementProperties<Element> &
  Omit<React.HTMLAttributes<Element>, keyof ElementProperties<Element> | Replaced>;

type TagProps<Element> = CommonProps<Element> &
  React.RefAttributes<Element> &
  ElementAttributes<Element> & {'onschema-error'?: Listener<Element, SchemaErrorEvent>};

/** `Typed` is the element with the type of value that the page binds to it. */
type WrapperProps<Element, Typed = Element, Edit = Event> = CommonProps<Element, 'onInput' | 'onChange'> &
  React.RefAttributes<Element> & {
    /** Each edit, as on React's own inputs. */
    onChange?: Listener<Typed, Edit>;
    onInput?: Listener<Typed, Edit>;
    /** A person finished an edit: the element's `change` event. */
    onCommit?: Listener<Typed, Edit>;
    onSchemaError?: Listener<Element, SchemaErrorEvent>;
  };

type Wrapper<Element> = (props: WrapperProps<Element>) => React.ReactElement;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its tags in a namespace.
  namespace JSX {
    interface IntrinsicElements {
      'bool-toggle': TagProps<elements.BoolToggle>;
      'currency-input': TagProps<elements.CurrencyInput>;
      'enum-select': TagProps<elements.EnumSelect>;
      'model-display': TagProps<elements.ModelDisplay>;
      'model-editor': TagProps<elements.ModelEditor> & {
        'onstate-change'?: Listener<elements.ModelEditor>;
        'onstep-change'?: Listener<elements.ModelEditor, CustomEvent<StepChangeDetail>>;
      };
      'model-field': TagProps<elements.ModelField>;
    }
  }
}

const EVENTS = {
  onInput: 'input' as EventName,
  onCommit: 'change' as EventName,
  onSchemaError: 'schema-error' as EventName<SchemaErrorEvent>,
  onStateChange: 'state-change' as EventName,
  onStepChange: 'step-change' as EventName,
};

interface OwnProps {
  lightDom?: boolean;
  onChange?: (event: Event) => void;
  onInput?: (event: Event) => void;
  onCommit?: (event: Event) => void;
}

/** The page's own controls within a `<model-editor>` send their events through it. */
const isOwn = (event: Event): boolean => event.target === event.currentTarget;

const neverChanges = () => () => undefined;

function wrap(tagName: string, elementClass: new () => HTMLElement, displayName: string): unknown {
  const Element = createComponent({react: React, tagName, elementClass, events: EVENTS});
  const Component = React.forwardRef<HTMLElement, OwnProps>(
    ({lightDom, onChange, onInput, onCommit, ...props}, ref) => {
      const [, renderAgain] = React.useReducer((count: number) => count + 1, 0);
      // Children that an element renders before hydration would not match the server's, so it waits, and starts anew.
      const isLight = React.useSyncExternalStore(
        neverChanges,
        () => !!lightDom,
        () => false,
      );
      const isControlled = 'value' in props && !!(onChange ?? onInput);
      return React.createElement(Element, {
        ...props,
        // It is read on connection, and properties are set only after that.
        ...(isLight && {'light-dom': '', key: 'light'}),
        ref,
        onCommit: (event: Event) => isOwn(event) && onCommit?.(event),
        onInput(event: Event) {
          if (!isOwn(event)) return;
          onInput?.(event);
          onChange?.(event);
          // An edit that the parent refuses changes no state, and still has to be put back.
          if (isControlled) renderAgain();
        },
      });
    },
  );
  Component.displayName = displayName;
  return Component;
}

export const BoolToggle = wrap(
  'bool-toggle',
  elements.BoolToggle,
  'BoolToggle',
) as Wrapper<elements.BoolToggle>;

export const CurrencyInput = wrap(
  'currency-input',
  elements.CurrencyInput,
  'CurrencyInput',
) as Wrapper<elements.CurrencyInput>;

export const EnumSelect = wrap('enum-select', elements.EnumSelect, 'EnumSelect') as <Value = unknown>(
  props: WrapperProps<elements.EnumSelect, {value: Value} & elements.EnumSelect> & {value?: Value},
) => React.ReactElement;

type EditorProps<Value, Editor = elements.ModelEditor<Value>> = WrapperProps<
  Editor,
  Editor,
  ModelEditEvent<Value>
> & {
  value?: Value | null;
  /** `dirty`, `pending`, `submitting` or `issues` of the element's `engine` has changed. */
  onStateChange?: Listener<Editor>;
  onStepChange?: Listener<Editor, CustomEvent<StepChangeDetail>>;
};

export const ModelEditor = wrap('model-editor', elements.ModelEditor, 'ModelEditor') as {
  <Value>(props: Omit<EditorProps<Value>, 'schema'> & {schema: TypedSchema<Value>}): React.ReactElement;
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- A value of another type must not be held to the schema's.
  <Value = unknown>(props: EditorProps<Value>): React.ReactElement;
};

export const ModelDisplay = wrap(
  'model-display',
  elements.ModelDisplay,
  'ModelDisplay',
) as Wrapper<elements.ModelDisplay>;

export const ModelField = wrap(
  'model-field',
  elements.ModelField,
  'ModelField',
) as Wrapper<elements.ModelField>;
