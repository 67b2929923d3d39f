export const objectOf = (properties, more = {}) => ({type: 'object', properties, ...more});

export const STRING = {type: 'string'};

export const BOOLEAN = {type: 'boolean'};

/** Makes any write to a schema or a value throw. */
export function deepFreeze(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** Objects that each require the next, `depth` levels deep. */
export const nestedRequired = (depth) =>
  Array.from({length: depth}).reduce((child) => objectOf({child}, {required: ['child']}), STRING);
