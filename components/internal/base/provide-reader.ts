import * as messageReader from '../../../src/binding/server-errors/control-message.js';
import * as adapters from '../../../src/schema/adapters.js';
import {lazyAdapters} from '../../../src/schema/lazy-adapters.js';
import {lazyMessageReader} from './lazy-message-reader.js';
import {lazyReader} from './schema-element.js';
import * as schemaReader from './schema-reader.js';

/** For the entries that show whole models. They have this code anyway, so no control on the page has to wait for it. */
export function provideReader(): void {
  lazyReader.provide(schemaReader);
  lazyAdapters.provide(adapters);
  lazyMessageReader.provide(messageReader);
}
