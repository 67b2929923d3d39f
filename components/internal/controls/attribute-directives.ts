import {noChange} from 'lit';
import {directive, Directive, type DirectiveResult, type ElementPart} from 'lit/directive.js';
import type {JsonObject} from '../../../src/primitives/json.js';
import {setAttributes} from '../dom/attributes.js';
import {attributesOf, type Control} from './control.js';

class Attributes extends Directive {
  #previous: JsonObject | undefined;

  render(values: JsonObject): unknown {
    return values;
  }

  override update({element}: ElementPart, [values]: [JsonObject]): unknown {
    setAttributes(element, values, this.#previous);
    this.#previous = values;
    return noChange;
  }
}

/** Sets an element's attributes from a record, in a Lit template. */
export const attributes = directive(Attributes);

/** Goes on the inner control: `<input ${controlAttributes(control, {type: 'text'})}>`. */
export const controlAttributes = (control: Control, own?: JsonObject): DirectiveResult =>
  attributes(attributesOf(control, own));
