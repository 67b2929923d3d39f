import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {lazyModule} from '../../../src/primitives/lazy-module.js';

describe('a module that loads on demand', () => {
  it('is imported once, when it is first asked for', async (t) => {
    const importModule = t.mock.fn(() => import('node:path'));
    const lazy = lazyModule(importModule);
    assert.equal(importModule.mock.callCount(), 0);
    await Promise.all([lazy.load(), lazy.load()]);
    assert.equal(lazy.module?.extname('order.json'), '.json');
    assert.equal(lazy.load(), undefined);
    assert.equal(importModule.mock.callCount(), 1);
  });

  it('keeps the reason of a failed import, and logs it once', async (t) => {
    const log = t.mock.method(console, 'error', () => {});
    const lazy = lazyModule(() => Promise.reject(new TypeError('Failed to fetch')));
    await Promise.all([lazy.load(), lazy.load()]);
    assert.equal(lazy.error?.message, 'Failed to fetch');
    assert.equal(lazy.load(), undefined);
    assert.equal(log.mock.callCount(), 1);
  });

  it('needs no import once an entry has provided it', () => {
    const lazy = lazyModule<{count: number}>(() => assert.fail('imported'));
    lazy.provide({count: 42});
    assert.equal(lazy.load(), undefined);
    assert.equal(lazy.module?.count, 42);
  });
});
