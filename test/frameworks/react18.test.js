import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {buildApp} from './app.js';
import {bindsValues, reachesElements} from './binding-contract.js';
import {hasReactHooks} from './react-hooks.js';
import {hasReactTypings} from './react-typings.js';
import {eventually, visit} from './visit.js';

const app = buildApp('react18', ['React wrappers', 'React hooks']);
const open = (test) => visit(test, app.builtFile);

describe('React 18, through the wrappers', () => {
  bindsValues(open);
  reachesElements(open);
  hasReactTypings(app);
  hasReactHooks(app);

  it('puts back an edit that the parent refuses', async (test) => {
    const {type, text, property} = await open(test);
    await type('#approved >>> input', '{Space}');
    await eventually(() => text('#notice'), 'Only a manager can approve');
    assert.equal(await property('#approved', 'value'), false);
    await eventually(() => property('#approved >>> input', 'checked'), false);
  });

  it("renders into the page's own DOM with lightDom", async (test) => {
    const {click, text} = await open(test);
    await click('#load');
    await eventually(() => text('model-display'), 'For Ada');
  });
});
