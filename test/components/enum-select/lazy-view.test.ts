import {expect} from '@open-wc/testing';
import {lazyView} from '../../../components/internal/controls/lazy-view.js';

describe('a view that loads late', () => {
  it('gives way to a plainer one when its code cannot be loaded, and reports why', async () => {
    const failure = new Error('Offline');
    const view = lazyView(() => Promise.reject(failure));
    const logged = [];
    const {error} = console;
    console.error = (cause) => logged.push(cause);
    let loading;
    const draw = () =>
      view(
        {wait: (pending) => (loading = pending)},
        () => 'radio',
        () => 'select',
      );
    draw();
    await loading;
    console.error = error;
    expect([draw(), logged]).to.deep.equal(['select', [failure]]);
  });
});
