export {toJsonSchema} from './class-schema.js';
export {metaOf} from './declarations.js';
export {combine, type ModelDecorator} from './decorator.js';
export {
  defaultValue,
  description,
  display,
  displayFormat,
  field,
  group,
  hidden,
  meta,
  order,
  readOnly,
  scaffold,
  template,
  typeName,
} from './presentation.js';
export {length, nullable, pattern, range, required} from './rules.js';
export {currency, dataType, enumType, list, nested} from './types.js';
