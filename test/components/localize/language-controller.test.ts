import {expect, fixture, fixtureCleanup} from '@open-wc/testing';
import {LitElement} from 'lit';
import {LanguageController} from '../../../components/internal/base/language.js';
import {registerMessages} from '../../../src/localize/catalogs.js';
import {deep, settle} from '../../support/browser.js';

class Probe extends LitElement {
  languages = new LanguageController(this);
  renders = 0;

  render() {
    this.renders++;
    return this.languages.language;
  }
}
customElements.define('language-probe', Probe);

const PROBE = '<language-probe></language-probe>';
const shownIn = async (root) => (await settle(), deep(root, 'language-probe').shadowRoot.textContent);

describe("an element's language", () => {
  const pageLanguage = document.documentElement.lang;
  afterEach(() => (document.documentElement.lang = pageLanguage));

  it('is the nearest lang across shadow roots, and follows changes on either side', async () => {
    const outer = await fixture('<div lang="sv"></div>');
    const root = outer.attachShadow({mode: 'open'});
    root.innerHTML = `<p>${PROBE}</p>`;
    expect(await shownIn(outer)).to.equal('sv');
    outer.lang = 'da';
    expect(await shownIn(outer)).to.equal('da');
    root.firstChild.lang = 'fi';
    expect(await shownIn(outer)).to.equal('fi');
    root.firstChild.removeAttribute('lang');
    expect(await shownIn(outer)).to.equal('da');
  });

  it("is the page's when no usable lang is nearer", async () => {
    const outer = await fixture(`<div lang="no such"><p lang="">${PROBE}</p></div>`);
    document.documentElement.lang = 'sv_fi';
    expect(await shownIn(outer)).to.equal('sv-FI');
  });

  it("is the browser's when the page names none", async () => {
    document.documentElement.lang = '';
    Object.defineProperty(navigator, 'language', {value: 'nb-NO', configurable: true});
    const shown = await shownIn(await fixture(`<div>${PROBE}</div>`));
    delete navigator.language;
    expect(shown).to.equal('nb-NO');
  });

  it('can be read in the same turn as it is set', async () => {
    const probe = await fixture(PROBE);
    const {revision} = probe.languages;
    probe.lang = 'sv';
    expect(probe.languages.language).to.equal('sv');
    expect(probe.languages.revision).to.be.above(revision);
  });

  it('follows the element when it moves', async () => {
    const outer = await fixture(`<div><p lang="sv">${PROBE}</p><p lang="da"></p></div>`);
    outer.lastChild.append(deep(outer, 'language-probe'));
    expect(await shownIn(outer)).to.equal('da');
  });

  it('redraws for a new catalog, but not for a lang elsewhere', async () => {
    const [probe, other] = [await fixture(PROBE), await fixture('<p></p>')];
    other.lang = 'sv';
    await settle();
    expect(probe.renders).to.equal(1);
    registerMessages('en', {a: 'b'});
    await settle();
    expect(probe.renders).to.equal(2);
  });

  it('is watched by one observer, which goes with the last element', async () => {
    const Observer = MutationObserver;
    const live = new Set();
    window.MutationObserver = class extends Observer {
      observe(node, options) {
        if (options.attributeFilter?.includes('lang')) live.add(this);
        super.observe(node, options);
      }
      disconnect() {
        live.delete(this);
        super.disconnect();
      }
    };
    await fixture(`<div>${PROBE.repeat(3)}</div>`).finally(() => (window.MutationObserver = Observer));
    expect(live.size).to.equal(1);
    fixtureCleanup();
    expect(live.size).to.equal(0);
  });
});
