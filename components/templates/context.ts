import {nothing} from 'lit';
import {descriptionOf, placeholderOf} from '../../src/localize/labels.js';
import {translator} from '../../src/localize/translator.js';
import {isEmpty, setValue} from '../../src/model/edits.js';
import {shownFinding, shownWithin} from '../../src/model/findings.js';
import type {ModelNode} from '../../src/model/model-node.js';
import {shownProperties} from '../../src/model/outline.js';
import type {Field} from '../../src/schema/field.js';
import {withoutMemberLines} from '../../src/schema/enum-spellings.js';
import type {Issue} from '../../src/validation/issue.js';
import type {JsonObject} from '../../src/values/json.js';
import {allowedAttributes, attributes, mergeAttributes} from '../base/attributes.js';
import {describedBy, type Captions} from '../base/chrome.js';
import {attributesOf, type Control} from '../base/control.js';
import type {Placement} from '../model-view/field.js';
import {isContainer} from '../model-view/groups.js';
import type {View} from '../model-view/view.js';
import {displayText, labelOfNode} from '../model-view/words.js';
import {elementTemplate} from './element-template.js';
import type {Match} from './search.js';
import type {ChildOptions, TemplateContext} from './template.js';

/** The place on the page where a node is drawn. It outlives each context. */
export interface Site {
  readonly id: string;
  /** For what a template keeps between renders, such as its open tab. */
  readonly state: JsonObject;
  readonly element: Element | null;
  /** Draws the node again when another changes; or, for the node itself, when anything within it does. */
  watch(node: ModelNode): void;
  draw(node: ModelNode, placement: Placement): unknown;
  /** Draws the node again, now. */
  redraw(): void;
}

const isReadOnly = (node: ModelNode | undefined): boolean =>
  !!node && (!!node.field.readOnly || isReadOnly(node.parent));

/** A template's context, and what the built-in ones need beside. Each member is worked out when it is asked for. */
export class FieldContext implements TemplateContext {
  readonly field: Field;
  readonly id: string;
  readonly language: string;
  readonly locale: string;
  /** The name of the template that is running. */
  templateName = '';
  /** Whether its members get fields of their own, which show their own errors. */
  drawsMembers = false;
  readonly #matches: Match[];

  constructor(
    readonly node: ModelNode,
    readonly view: View,
    readonly placement: Placement,
    readonly site: Site,
    matches: Match[],
  ) {
    this.field = node.field;
    this.id = site.id;
    this.language = view.language;
    this.locale = view.locale;
    this.#matches = matches;
  }

  get state(): JsonObject {
    return this.site.state;
  }

  get msg(): ReturnType<typeof translator> {
    return translator(this.language);
  }

  get value(): unknown {
    this.site.watch(this.node);
    return this.node.value;
  }

  get text(): string {
    this.site.watch(this.node);
    return displayText(this);
  }

  get path(): (string | number)[] {
    return this.node.path;
  }

  get name(): string {
    return this.view.editor?.nameOf(this.node) ?? '';
  }

  get label(): string {
    return this.placement.label ?? labelOfNode(this.node, this.language);
  }

  get issues(): Issue[] {
    const {editor} = this.view;
    return editor ? this.node.findings.map((finding) => editor.issueOf(finding)) : [];
  }

  get meta(): unknown {
    return this.field.meta;
  }

  get disabled(): boolean {
    return this.view.disabled;
  }

  get readonly(): boolean {
    return this.view.readonly || isReadOnly(this.node);
  }

  get captions(): Captions {
    const {node, field, view, placement} = this;
    const isWhole = !this.drawsMembers && !!view.editor && typeof node.value === 'object' && !!node.value;
    if (isWhole) this.site.watch(node.model.errorsShown);
    const finding = !view.disabled && (isWhole ? shownWithin : shownFinding)(node);
    const hint = placement.hint ?? descriptionOf(field, this.language);
    return {
      label: placement.slots?.label ?? this.label,
      labelHidden: placement.labelHidden,
      hint: placement.slots?.hint ?? (hint && field.enum ? withoutMemberLines(hint) : hint),
      error: finding ? view.editor?.issueOf(finding).message : undefined,
      // After a submit the summary speaks for all of them.
      announce: !view.editor?.isSummaryShown,
    };
  }

  get control(): Control {
    const {id, node, field, view, placement, language, locale, captions, site} = this;
    const labelId = `${id}-label`;
    return {
      id,

      labelId,
      describedBy: describedBy(id, captions),
      invalid: !!captions.error,
      required: (placement.required ?? field.required) && !field.nullable,
      disabled: view.disabled,
      readonly: this.readonly,
      placeholder: placeholderOf(field, language),
      language,
      locale,
      attributes: mergeAttributes(
        // Beside a chooser, or for a whole object, the control's label is its group's legend.
        {
          ...((node.decisions[0] ?? isContainer(node)) && {'aria-labelledby': labelId}),
          ...allowedAttributes(field.attributes),
        },
        placement.attributes,
      ),
      wait: (pending) => view.host.wait(pending, () => site.redraw()),
    };
  }

  get attributes(): JsonObject {
    return attributesOf(this.control);
  }

  readonly bind = (own?: JsonObject): unknown => attributes(attributesOf(this.control, own));

  readonly setValue = (value: unknown): void => {
    if (this.disabled || this.readonly || !this.view.editor) return;
    // A box that is being typed into says when it is done, by its own `change`.
    const isTyping = !!this.site.element?.querySelector(
      'input:focus,textarea:focus,:not(select,button):focus-within',
    );
    setValue(
      this.node,
      isEmpty(value) && !this.field.enum?.member(value) ? undefined : value,
      undefined,
      !isTyping,
    );
  };

  readonly valueAt = (pointer: string): unknown => {
    const {node, exact} = this.node.model.follow(this.node, pointer);
    this.site.watch(node);
    return exact ? node.value : undefined;
  };

  readonly child = (key: string | number, options?: ChildOptions): unknown => {
    const child = this.node.child(key);
    return child ? this.draw(child, options) : nothing;
  };

  readonly children = (): unknown[] =>
    [...shownProperties(this.node), ...this.node.rows].map((child) => this.draw(child));

  readonly base = (): unknown => {
    const match = this.#matches.shift();
    if (!match) return nothing;
    const {template, name} = match;
    this.templateName = name;
    try {
      return typeof template === 'string' ? elementTemplate(template, this) : template(this);
    } finally {
      // A template may call the one that it replaces more than once.
      this.#matches.unshift(match);
    }
  };

  /** Another node as a whole field, in this one's mode. */
  draw(node: ModelNode, placement?: Partial<Placement>): unknown {
    this.drawsMembers ||= node !== this.node;
    return this.site.draw(node, {mode: this.placement.mode, ...placement});
  }
}
