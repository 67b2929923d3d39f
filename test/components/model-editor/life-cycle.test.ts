import {aTimeout, expect, fixture, waitUntil} from '@open-wc/testing';
import {click, deep, doubleClick, fill, shownError, shownText} from '../../support/browser.js';

const ANN = {guest: 'Ann', start: 1, end: 5, doorCode: '4711'};
const PATIENT = {timeout: 30_000};

/** Opens a booking's page from the server, in a frame with a history of its own. */
async function openBooking(query = '') {
  const path = `/records/${crypto.randomUUID()}`;
  const store = (value) => fetch(`${path}?json`, {method: 'PUT', body: JSON.stringify(value)});
  await store(ANN);
  const frame = await fixture('<iframe style="width: 600px; height: 500px; border: 0"></iframe>');
  const find = (selector) => frame.contentDocument.querySelector(selector);

  /** Does something that leads to another page, and waits until that is ready. */
  async function navigate(action) {
    const last = frame.contentDocument;
    await action();
    const isLoaded = () => frame.contentDocument !== last && frame.contentDocument.readyState === 'complete';
    await waitUntil(isLoaded, 'No page was loaded', PATIENT);
    await find('model-editor')?.updateComplete;
    // A browser restores a form a moment after the load, and takes a navigation before that for a redirect.
    await aTimeout(200);
  }

  // WebKit keeps no entry in the history for a frame's first page.
  await navigate(() => (frame.src = `${path}?page=start`));
  await navigate(() => frame.contentWindow.location.assign(path + query));
  return {
    store,
    navigate,
    find,
    at: (pointer) => deep(find('model-editor'), `[data-path="${pointer}"]`),
    title: () => frame.contentDocument.title,
    save: () => navigate(() => click(find('button'))),
    go: (steps) => navigate(() => frame.contentWindow.history.go(steps)),
    reload: () => navigate(() => frame.contentWindow.location.reload()),
    onServer: async () => (await fetch(`${path}?json`)).json(),
  };
}

describe('a record’s life against a server', function () {
  this.timeout(120_000);

  it('is refused, corrected in another field, and saved', async () => {
    const {at, save, title, onServer} = await openBooking();
    await fill(at('/start'), '9');
    await save();
    expect([shownText(at('/start')), shownError(at('/end'))]).to.deep.equal(['9', 'Too early']);
    await fill(at('/start'), '2');
    await save();
    expect([title(), await onServer()]).to.deep.equal(['saved', {posts: 2, value: {...ANN, start: 2}}]);
  });

  it('is posted once for a double click, however slow the server is', async () => {
    const {at, find, navigate, title, onServer} = await openBooking('?slow');
    await fill(at('/guest'), 'Anna');
    await navigate(() => doubleClick(find('button')));
    expect([title(), await onServer()]).to.deep.equal(['saved', {posts: 1, value: {...ANN, guest: 'Anna'}}]);
  });

  it('has its edits again after Back, also after Forward and Back, and keeps its loaded secret', async () => {
    const {at, find, navigate, go, save, title, onServer} = await openBooking();
    await fill(at('/guest'), 'Anna');
    await navigate(() => click(find('a')));
    await go(-1);
    expect([shownText(at('/guest')), find('model-editor').dirty]).to.deep.equal(['Anna', true]);
    await go(1);
    expect(title()).to.equal('other');
    await go(-1);
    await save();
    expect((await onServer()).value).to.deep.equal({...ANN, guest: 'Anna'});
  });

  it('shows the newer record after Back, where someone has changed it since the save', async () => {
    const {at, find, save, store, go} = await openBooking('?no-store');
    await fill(at('/guest'), 'Anna');
    await save();
    await store({...ANN, guest: 'Bob', end: 8});
    await go(-1);
    const {value, dirty} = find('model-editor');
    expect([value, dirty]).to.deep.equal([{...ANN, guest: 'Bob', end: 8}, false]);
  });

  it('shows the newer record after a reload', async () => {
    const {at, find, store, reload} = await openBooking();
    await fill(at('/guest'), 'Anna');
    await store({...ANN, end: 8});
    await reload();
    expect(find('model-editor').value).to.deep.equal({...ANN, end: 8});
  });
});
