import type {GivenValue} from '../../../src/form/state/given-value.js';
import {parseExactly, stringifyExactly} from '../../../src/primitives/exact-json.js';
import {equal} from '../../../src/primitives/json.js';
import {asSchemaError, type SchemaError} from '../../../src/schema/schema-error.js';

/** An element's `defaultValue`: a model, or its JSON. */
export class DefaultValue implements GivenValue {
  readonly isDefault = true;
  readonly value: unknown;
  readonly isJson: boolean;
  readonly error: SchemaError | undefined;
  readonly #given: unknown;

  constructor(given?: unknown) {
    this.#given = given;
    this.isJson = typeof given === 'string';
    try {
      this.value = typeof given !== 'string' ? given : given ? parseExactly(given) : undefined;
    } catch (error) {
      this.error = asSchemaError(error, 'The value is not valid JSON: ');
    }
  }

  get text(): string | undefined {
    return this.isJson || this.#given == null
      ? (this.#given as string | undefined)
      : stringifyExactly(this.#given);
  }

  /** Whether it was made from this, or from an equal copy, as a framework makes on each render. */
  isFrom(given: unknown): boolean {
    return equal(given ?? undefined, this.#given ?? undefined);
  }
}
