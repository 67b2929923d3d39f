/** A schema that cannot be used. `pointer` says where in the schema the cause is. */
export class SchemaError extends Error {
  override name = 'SchemaError';

  constructor(
    message: string,
    readonly pointer = '',
  ) {
    super(message);
  }
}
