import {directive, Directive, type DirectiveResult} from 'lit/directive.js';
import type {JsonObject} from '../../../src/primitives/json.js';
import {setAttributes} from '../dom/attributes.js';

/** What brings one kind of native control up to date, and handles its events. There is one for each element. */
export interface Binding<Settings> {
  update(settings: Settings): void;
}

/** A native control, described. It needs no template, which counts where a form has thousands. */
export interface Native<Settings = unknown> {
  tag: 'input' | 'textarea' | 'select';
  attributes: JsonObject;
  binding: new (element: never) => Binding<Settings>;
  settings: Settings;
}

/** Keeps the element for a description that is given again and again. */
export class NativeElement {
  #element!: HTMLElement;
  #binding: Binding<unknown> | undefined;
  #attributes: JsonObject | undefined;

  update({tag, attributes, binding: BindingClass, settings}: Native): HTMLElement {
    if (!(this.#binding instanceof BindingClass) || this.#element.localName !== tag) {
      this.#element = document.createElement(tag);
      this.#binding = new BindingClass(this.#element as never);
      this.#attributes = undefined;
    }
    setAttributes(this.#element, attributes, this.#attributes);
    this.#attributes = attributes;
    this.#binding.update(settings);
    return this.#element;
  }
}

class NativeDirective extends Directive {
  readonly #element = new NativeElement();

  render(description: Native): unknown {
    return this.#element.update(description);
  }
}

/** A described control, for a Lit template. */
export const native = /* @__PURE__ */ directive(NativeDirective) as <Settings>(
  description: Native<Settings>,
) => DirectiveResult;
