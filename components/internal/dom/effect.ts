import {directive, Directive, type ElementPart} from 'lit/directive.js';

class Effect extends Directive {
  render(action: (element: never) => void): unknown {
    return action;
  }

  override update({element}: ElementPart, [action]: [(element: never) => void]): void {
    action(element as never);
  }
}

/** Calls a function with the element that it is bound to, at every render. */
export const effect = directive(Effect);
