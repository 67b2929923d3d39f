import {nothing, type CSSResultGroup} from 'lit';
import type {LazyModule} from '../../../src/primitives/lazy-module.js';
import type {FieldContext} from './field-context.js';
import type {BuiltIn} from './render-context.js';
import type {TemplateContext} from './template.js';

interface StyledTemplate {
  render(context: TemplateContext): unknown;
  styles: CSSResultGroup;
}

/** A built-in template from a module that loads when a field first asks for it. */
export const lazyTemplate =
  <Name extends string>(code: LazyModule<Record<Name, StyledTemplate>>, name: Name): BuiltIn['render'] =>
  (context) => {
    context.waitFor(code.load());
    if (code.error) throw code.error;
    const template = code.module?.[name];
    if (!template) return nothing;
    (context as FieldContext).renderContext.styles.add(template.styles);
    return template.render(context);
  };
