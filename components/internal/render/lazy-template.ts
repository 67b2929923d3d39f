import {nothing, type CSSResultGroup} from 'lit';
import {lazyModule} from '../../../src/primitives/lazy-module.js';
import type {FieldContext} from './field-context.js';
import type {BuiltIn} from './render-context.js';
import type {TemplateContext} from './template.js';
interface TemplateModule {
  render(context: TemplateContext): unknown;
  styles: CSSResultGroup;
}

/** A built-in template whose code and styles load when a field first asks for it. */
export function lazyTemplate(load: () => Promise<TemplateModule>): BuiltIn['render'] {
  const code = lazyModule(load);
  return (context) => {
    context.waitFor(code.load());
    if (code.error) throw code.error;
    if (!code.module) return nothing;
    (context as FieldContext).renderContext.styles.add(code.module.styles);
    return code.module.render(context);
  };
}
