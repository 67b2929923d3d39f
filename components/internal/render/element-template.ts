import {equal, type JsonObject} from '../../../src/primitives/json.js';
import {setAttributes} from '../dom/attributes.js';
import type {TemplateContext} from './template.js';

type ValueElement = HTMLElement & {value?: unknown};

interface Mounted {
  element?: ValueElement;
  setValue?: TemplateContext['setValue'];
  attributes?: JsonObject;
}

const newMounted = (): Mounted => ({});

/** Renders a field with an element named by its tag: `value` goes in, and comes back on `input`. */
export function elementTemplate(tag: string, context: TemplateContext): HTMLElement {
  const mounted = context.memo(newMounted);
  if (mounted.element?.localName !== tag) {
    const created: ValueElement = document.createElement(tag);
    created.addEventListener('input', () => mounted.setValue?.(created.value));
    mounted.element = created;
    mounted.attributes = undefined;
  }
  const {element} = mounted;
  const {attributes} = context;
  setAttributes(element, attributes, mounted.attributes);
  mounted.attributes = attributes;
  mounted.setValue = context.setValue;
  // A native control's value is text, where null would be spelled out.
  const value = context.value ?? (tag.includes('-') ? null : '');
  if (!equal(element.value, value) && !(element.value === '' && value === null)) element.value = value;
  return element;
}
