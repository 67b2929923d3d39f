import * as adapters from '../../../src/schema/adapters.js';
import {lazyAdapters} from '../../../src/schema/lazy-adapters.js';
import {lazyReader} from './schema-element.js';
import {schemaReader} from './schema-reader.js';

/** For the entries whose elements check whole models. An inline schema then never waits, on any element of the page. */
export function provideReader(): void {
  lazyReader.provide(schemaReader);
  lazyAdapters.provide(adapters);
}
