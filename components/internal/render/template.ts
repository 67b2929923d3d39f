import type {FieldState, LiveFieldState} from '../../../src/form/fields/field-state.js';
import type {FieldKind} from '../../../src/schema/field.js';

/** How a template has one of its children rendered. */
export interface ChildOptions {
  /** A template's name, tried before all others. */
  template?: string;
  /** Attributes for its inner control. */
  attributes?: Record<string, unknown>;
  label?: string;
  hint?: string;
  /** Keeps the label for screen readers only. */
  labelHidden?: boolean;
  /** Renders it for reading: its value alone, or as an `entry` of a description list. */
  mode?: 'display' | 'entry';
  /** Renders it with this function alone: no template is looked for, and no label, hint or error is added. */
  render?: TemplateFunction;
}

/** What a template is given: its field's state, and the page around it. The label, hint and error are rendered for it. */
export interface TemplateContext<Value = unknown> extends LiveFieldState<Value> {
  /** Unique on the page. The label points at it. */
  readonly id: string;
  /** The full form name. The editor posts the value, so a control need not carry it. */
  readonly name: string;
  /** The name under which the running template was found. */
  readonly templateName: string;
  /** `x-meta` */
  readonly meta: unknown;
  /** All that the inner control should carry: its id, its ties to the hint and error, and `x-attributes`. */
  readonly attributes: Readonly<Record<string, unknown>>;
  /** Of those, the ones that the schema and the page give. */
  readonly extraAttributes: Readonly<Record<string, unknown>> | undefined;
  /** The ids of the error and the hint. */
  readonly describedBy: string | undefined;
  readonly language: string;
  readonly locale: string;
  /** In a Lit template, `<input ${bind({type: 'range'})}>` sets `attributes` over the template's own. */
  readonly bind: (own?: Record<string, unknown>) => unknown;
  /** Another value of the model, by `/pointer` or by `../sibling`. The template runs again when it changes. */
  readonly valueAt: (pointer: string) => unknown;
  /** One property or item as a whole field, for a Lit template. It is named by its key, or given as its state. */
  readonly child: (key: string | number | LiveFieldState, options?: ChildOptions) => unknown;
  /** All properties or items as whole fields, for a Lit template. */
  readonly children: () => unknown[];
  /** What the template that this one replaces would give. */
  readonly base: () => unknown;
  /** What `create` gives, made once for this field on the page: a place for what a template keeps, such as its open tab. */
  readonly memo: <State>(create: () => State) => State;
  /** Runs the template again, now. */
  readonly rerender: () => void;
  /** Holds back `updateComplete` for something that is loading, and then runs the template again. */
  readonly waitFor: (pending: Promise<unknown> | undefined) => void;
  /** The element around this field or another, with every edit so far rendered. */
  readonly elementAt: (pointer?: string) => Element | undefined;
  /** Waits for validators, shows the errors within some fields, and moves focus to the first. True when there is none. */
  readonly report: (fields: readonly FieldState[]) => Promise<boolean>;
  /** Tells a screen reader what has just happened. */
  readonly announce: (text: string) => void;
}

/** Returns a Lit template or a DOM node. A method's type, so that a template may name the value it expects. */
export type TemplateFunction<Value = unknown> = {render(context: TemplateContext<Value>): unknown}['render'];

/** A function, or the tag of an element with a `value` property and an `input` event. */
export type Template<Value = unknown> = TemplateFunction<Value> | string;

export interface TemplateDefinition<Value = unknown> {
  edit?: Template<Value>;
  display?: Template<Value>;
  /** The kinds of field that it can render; any, when absent. */
  kinds?: readonly FieldKind[];
}

/** An element's own templates, by name. A bare template serves the element's own mode. */
export type Templates = Readonly<Record<string, Template | TemplateDefinition>>;
