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

export const asSchemaError = (error: unknown, context = ''): SchemaError =>
  error instanceof SchemaError ? error : new SchemaError(context + (error as Error).message);
