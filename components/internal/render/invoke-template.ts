import {converterReady} from '../../../src/converters/converter-for.js';
import {schemaErrorNotice} from '../controls/field-frame.js';
import type {FieldContext} from './field-context.js';
import {findTemplates} from './search.js';

/** Runs a field's best template. One that fails says so in its field, and the next stands in, so that the value stays within reach. */
export function invokeTemplate(context: FieldContext): unknown {
  const {field, node, renderContext, fieldOptions} = context;
  const {matches, misfit} = findTemplates(node, renderContext, fieldOptions);
  let notice = misfit && `The template "${misfit}" does not fit a field of kind ${field.kind}.`;
  let content: unknown = '';
  context.waitFor(converterReady(field));
  for (const [position, {name}] of matches.entries()) {
    try {
      content = context.run(matches, position);
      break;
    } catch (thrown) {
      notice ??= `The template "${name}" failed: ${(thrown as Error | undefined)?.message ?? String(thrown)}`;
      console.error(thrown);
    }
  }
  if (field.error) return [renderContext.host.showSchemaError(field.error), content];
  return notice ? [schemaErrorNotice(notice), content] : content;
}
