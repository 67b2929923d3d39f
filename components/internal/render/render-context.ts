import type {FormEngine} from '../../../src/form/engine/engine.js';
import type {FormSettings} from '../../../src/form/state/store.js';
import type {FieldNode} from '../../../src/form/state/field-node.js';
import type {FieldKind} from '../../../src/schema/field.js';
import type {Lock} from '../../../src/schema/locks.js';
import type {SchemaElement} from '../base/schema-element.js';
import type {FieldContext} from './field-context.js';
import type {RenderScheduler} from './scheduler.js';
import type {StyleRoot} from './style-root.js';
import type {ChildOptions, TemplateContext, Templates} from './template.js';

/** A field as a control, as text to read, or as that text with its label in a description list. */
export type Mode = 'edit' | 'display' | 'entry';

/** A built-in template. It gets the same context as a user's. */
export interface BuiltIn {
  render(context: TemplateContext): unknown;
  kinds?: readonly FieldKind[];
}

/** One mode's built-in templates, and what goes around each. */
export interface ModeRenderer {
  templates: Readonly<Record<string, BuiltIn>>;
  frame(context: FieldContext, content: unknown): unknown;
}

/** What fields need of the editor that they are in. */
export interface EditorServices {
  /** Listeners for the root of each place where fields are rendered. */
  readonly contain: (event: Event) => void;
  readonly leave: (event: FocusEvent) => void;
  nameOf(node: FieldNode): string;
  announce(text: string): void;
}

/** All that every field depends on. A new one is made when any of it changes, and only then is the whole form rendered again. */
export interface RenderContext {
  host: SchemaElement;
  engine: FormEngine;
  styles: StyleRoot;
  scheduler: RenderScheduler;
  /** The element's own mode. */
  mode: Mode;
  modes: Partial<Record<Mode, ModeRenderer>>;
  editor?: EditorServices;
  settings: FormSettings;
  templates: Templates | undefined;
  /** Changes with the catalogs, the registered templates and the form names. */
  revision: string;
}

/** How whatever holds a field has it rendered. */
export interface FieldOptions extends Omit<ChildOptions, 'mode'> {
  mode: Mode;
  required?: boolean;
  /** The lock of what holds it. */
  lock?: Lock;
  /** Markup in place of the label's and the hint's text. */
  slots?: {label?: unknown; hint?: unknown};
}
