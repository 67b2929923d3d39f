import {lazyModule} from '../../../src/primitives/lazy-module.js';

/** The code that finds a single control's message in a server's errors. */
export const lazyMessageReader = lazyModule(
  () => import('../../../src/binding/server-errors/control-message.js'),
  'serverMessageFor',
);
