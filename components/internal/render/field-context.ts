import {nothing} from 'lit';
import {formatCode, lacksFormat} from '../../../src/converters/converter-for.js';
import {FieldReader} from '../../../src/form/fields/field-reader.js';
import {shownRows} from '../../../src/form/issues/node-issues.js';
import {valueAt} from '../../../src/form/state/node-values.js';
import type {LiveFieldState} from '../../../src/form/fields/field-state.js';
import {shownProperties} from '../../../src/form/state/shown-members.js';
import {LiveField} from '../../../src/form/fields/live-field.js';
import {observeReads} from '../../../src/form/state/reads.js';
import {translator} from '../../../src/localize/translator.js';
import type {JsonObject} from '../../../src/primitives/json.js';
import {joinLocks, lockOfAttributes, type Lock} from '../../../src/schema/locks.js';
import {holdsMembers} from '../../../src/schema/structure.js';
import {attributes} from '../controls/attribute-directives.js';
import {attributesOf} from '../controls/control.js';
import {describedBy} from '../controls/field-frame.js';
import {allowedAttributes} from '../dom/allowed-attributes.js';
import {mergeAttributes} from '../dom/attributes.js';
import {afterPress} from '../dom/focus-leave.js';
import {controlOf} from './control-of.js';
import {elementTemplate} from './element-template.js';
import {renderField, type FieldHandle} from './field-handle.js';
import type {FieldOptions, RenderContext} from './render-context.js';
import {revealControl} from './reveal-control.js';
import type {TemplateMatch} from './search.js';
import type {TemplateContext} from './template.js';

/** A spread of a context has `field`, as it has `id`, `language` and `locale`. */
const OWN_FIELD = {...Object.getOwnPropertyDescriptor(FieldReader.prototype, 'field'), enumerable: true};

/** A template's context: its field's state, with what the page adds to it. One is made for each render. */
export class FieldContext extends LiveField implements TemplateContext {
  readonly id: string;
  readonly locale: string;
  templateName = '';
  /** The running template returns the same DOM node each time. */
  reusesDom = false;
  readonly renderContext: RenderContext;
  readonly fieldOptions: FieldOptions;
  readonly #handle: FieldHandle;
  #matches: readonly TemplateMatch[] = [];
  /** The position of the template that `base` runs. */
  #next = 0;
  #showsMembers = false;
  #extraAttributes: {given: JsonObject | undefined} | undefined;

  constructor(handle: FieldHandle) {
    super(handle.renderContext.engine, handle.node);
    this.#handle = handle;
    this.id = handle.id;
    this.locale = handle.node.store.settings.locale;
    Object.defineProperty(this, 'field', OWN_FIELD);
    this.renderContext = handle.renderContext;
    this.fieldOptions = handle.options;
  }

  get name(): string {
    return this.renderContext.editor?.nameOf(this.node) ?? '';
  }

  get meta(): unknown {
    return this.field.meta;
  }

  override get label(): string {
    return this.fieldOptions.label ?? super.label;
  }

  override get hint(): string | undefined {
    return (this.fieldOptions.hint ?? super.hint) || undefined;
  }

  override get placeholder(): string | undefined {
    const isLoading = !!formatCode.pending && lacksFormat(this.node.field);
    return isLoading ? translator(this.language)('Loading…', {id: 'loadingOptions'}) : super.placeholder;
  }

  override get error(): string | undefined {
    const error = super.error;
    if (!formatCode.error || !lacksFormat(this.node.field) || this.engine.isDisplay) return error;
    return translator(this.language)('This field cannot be edited, because its format did not load', {
      id: 'formatFailed',
    });
  }

  override get required(): boolean {
    const {required, nullable} = this.field;
    return (this.fieldOptions.required ?? required) && !nullable;
  }

  override get childFields(): LiveFieldState[] {
    this.#showsMembers = true;
    return super.childFields;
  }

  get describedBy(): string | undefined {
    return describedBy(this.id, {hint: this.fieldOptions.slots?.hint ?? this.hint, error: this.error});
  }

  get extraAttributes(): JsonObject | undefined {
    const {node, field, fieldOptions, id} = this;
    this.#extraAttributes ??= {
      given: mergeAttributes(allowedAttributes(field.attributes), fieldOptions.attributes),
    };
    const {given} = this.#extraAttributes;
    // Beside a chooser, or for a whole object, the control's label is its group's legend.
    return node.decisions.length || holdsMembers(field)
      ? {'aria-labelledby': `${id}-label`, ...given}
      : given;
  }

  get attributes(): JsonObject {
    return this.#attributesOver();
  }

  get bind(): TemplateContext['bind'] {
    return (own) => attributes(this.#attributesOver(own));
  }

  get valueAt(): TemplateContext['valueAt'] {
    // A template may ask while Lit renders its result, when no read is observed.
    return (pointer) => observeReads(this.#handle, () => valueAt(this.node, pointer));
  }

  get child(): TemplateContext['child'] {
    return (key, options) => {
      const node = typeof key === 'object' ? (key as LiveField).node : this.node.child(key);
      if (!node) return nothing;
      this.#showsMembers ||= node !== this.node;
      const {readonly, disabled, renderContext, fieldOptions} = this;
      return renderField(node, renderContext, {
        ...options,
        mode: options?.mode ?? fieldOptions.mode,
        lock: {readonly, disabled},
      });
    };
  }

  get children(): TemplateContext['children'] {
    return () => [...shownProperties(this.node), ...shownRows(this.node)].map(({key}) => this.child(key));
  }

  get base(): TemplateContext['base'] {
    return () => this.run(this.#matches, this.#next);
  }

  get memo(): TemplateContext['memo'] {
    return (create) => this.#handle.memo(create);
  }

  get rerender(): TemplateContext['rerender'] {
    return () => this.#handle.rerender();
  }

  get waitFor(): TemplateContext['waitFor'] {
    return (pending) => pending && this.renderContext.host.wait(pending, this.rerender);
  }

  get elementAt(): TemplateContext['elementAt'] {
    return (pointer) => {
      const {scheduler} = this.renderContext;
      scheduler.flush();
      if (pointer === undefined) return this.#handle.element;
      const {node, exact} = this.node.store.find(pointer, this.node);
      return exact ? scheduler.elementOf(node) : undefined;
    };
  }

  get report(): TemplateContext['report'] {
    return async (fields) => {
      const errors = await this.engine.validate(fields.map(({pointer}) => pointer));
      const first = errors?.[0];
      if (first) revealControl(this.renderContext.scheduler, first.node)?.focus();
      return errors?.length === 0;
    };
  }

  get announce(): TemplateContext['announce'] {
    return (text) => this.renderContext.editor?.announce(text);
  }

  /** Runs the template at one position of a search's results. */
  run(matches: readonly TemplateMatch[], position: number): unknown {
    const match = matches[position];
    if (!match) return nothing;
    const {template, name} = match;
    this.templateName = name;
    this.reusesDom = typeof template === 'string';
    this.#matches = matches;
    this.#next = position + 1;
    try {
      return typeof template === 'string' ? elementTemplate(template, this) : template(this);
    } finally {
      // A template may call the one that it replaces more than once.
      this.#next = position;
    }
  }

  protected override get template(): string | undefined {
    return this.templateName || super.template;
  }

  protected override get showsMembers(): boolean {
    return this.#showsMembers;
  }

  /** An input that is being typed into says when it is done, by its own `change`. */
  protected override isTyping(): boolean {
    return !!this.#handle.element?.querySelector(':not(select,button):focus');
  }

  /** A message that appeared in the middle of a click would move the button from under the pointer. */
  protected override onBlur(): void {
    const {engine, node} = this;
    engine.endTyping(node);
    afterPress(this.renderContext.host.ownerDocument, () => {
      if (!this.#handle.element?.matches(':focus-within')) engine.leave(node);
    });
  }

  protected override findLock(): Lock {
    const {lock, attributes} = this.fieldOptions;
    return joinLocks(super.findLock(), lock, lockOfAttributes(attributes), {
      readonly: lacksFormat(this.node.field),
    });
  }

  protected override get holderLock(): Lock {
    return joinLocks(super.holderLock, this.fieldOptions.lock);
  }

  #attributesOver(own?: JsonObject): JsonObject {
    return attributesOf(
      controlOf(this),
      this.readonly ? {...own, readonly: true} : {readonly: false, ...own},
    );
  }
}
