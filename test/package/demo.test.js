import assert from 'node:assert/strict';
import {existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {after, describe, it} from 'node:test';
import {launchChromium} from '../../scripts/browsers/chromium.js';
import {readText, ROOT} from '../../scripts/files.js';
import {serve} from '../../scripts/testing/serve.js';
import {problemsOf} from '../support/page.js';
import {PACKAGE} from './installed.js';

const browser = await launchChromium();
const missing = new Set();
const server = await serve((path) => {
  const file = join(path.startsWith('/dist/') ? PACKAGE : ROOT, path);
  return existsSync(file) && !missing.has(path) ? readFileSync(file) : undefined;
});
const folder = mkdtempSync(join(tmpdir(), 'editorfor-demo-'));
after(() => Promise.all([browser.close(), server.close(), rmSync(folder, {recursive: true})]));

/** Opens a page of the demo. The test fails if the page logs a warning, an error or a breach of its policy. */
async function open(test, address, viewport = {width: 1400, height: 1000}) {
  const page = await browser.newPage();
  const problems = problemsOf(page, (text) => missing.size > 0 && text.includes('404'));
  test.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });
  await page.setViewport(viewport);
  await page.goto(`${server.origin}/demo/${address}`, {waitUntil: 'networkidle0'});

  const textOf = async (selector) =>
    (await (await page.$(selector))?.evaluate((element) => element.textContent.trim())) ?? 'No such element';
  return {
    page,
    /** Replaces the text of a box with real key presses, and leaves it. */
    async fill(selector, text) {
      await page.$eval(selector, (box) => (box.focus(), box.select()));
      await page.keyboard.type(text);
      await page.keyboard.press('Tab');
    },
    /** Pastes over the first `old` in the playground's source, or over all of it. */
    async paste(text, old) {
      await page.$eval(
        '#source',
        (box, old = box.value) => {
          box.focus();
          box.setSelectionRange(box.value.indexOf(old), box.value.indexOf(old) + old.length);
        },
        ...(old ? [old] : []),
      );
      await page.keyboard.sendCharacter(text);
    },
    /** Saves a file, and opens it in the playground. */
    async openFile(name, content) {
      writeFileSync(join(folder, name), content);
      await (await page.$('#file')).uploadFile(join(folder, name));
    },
    isInView: (selector) =>
      page.$eval(selector, (element) => {
        const {top, bottom} = element.getBoundingClientRect();
        return top >= 0 && bottom <= innerHeight + 1;
      }),
    /** Waits until an element's text is, or matches, what is expected. */
    async shows(selector, expected) {
      const fits = (text) => (expected.test ? expected.test(text) : text === expected);
      for (let tries = 0; tries < 100 && !fits(await textOf(selector)); tries++)
        await new Promise((resolve) => setTimeout(resolve, 100));
      assert[expected.test ? 'match' : 'equal'](await textOf(selector), expected);
    },
  };
}

const field = (path, inner = 'input') => `:is(model-editor, model-field) >>> [data-path="${path}"] ${inner}`;
const PHONE = {width: 360, height: 640};
const PET = '{"additionalProperties": false, "properties": {"petName": {"type": "string"}}}';
const displayed = (path) => `model-display >>> [data-path="${path}"] dd`;

describe('each page of the demo', () => {
  for (const name of readdirSync(join(ROOT, 'demo')).filter((file) => file.endsWith('.html'))) {
    it(`${name} draws fields, passes axe in both themes and fits 320 px`, async (test) => {
      const {page} = await open(test, `${name}?theme=light`);
      assert.ok(await page.$('pierce/[data-path] input'));
      await page.evaluate(readText('node_modules/axe-core/axe.min.js'));
      const violations = () =>
        page.evaluate(async () =>
          (await globalThis.axe.run({preload: false})).violations.map(
            ({id, nodes}) => `${id}: ${nodes[0].html}`,
          ),
        );
      assert.deepEqual(await violations(), []);
      await page.select('#switch-theme >>> select', 'dark');
      await page.select('#switch-dir >>> select', 'rtl');
      await page.setViewport({width: 320, height: 640});
      assert.match(page.url(), /\?theme=dark&dir=rtl$/);
      assert.deepEqual(await violations(), []);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    });
  }
});

describe('the playground', () => {
  it('shows an edit in the display, the value and the post, in the chosen style and language', async (test) => {
    const {page, fill, shows} = await open(test, 'index.html');
    await fill(field('/address/city'), 'Hamburg');
    await shows(displayed('/address/city'), 'Hamburg');
    await shows('#value', /"city": "Hamburg"/);
    await shows('#post', /^address\.city=Hamburg$/m);
    await page.select('#post-as >>> select', 'brackets');
    await shows('#post', /^address\[city\]=Hamburg$/m);
    await page.select('#post-as >>> select', 'json');
    await shows('#post', /^model=\{.*"city":"Hamburg"/);
    await page.select('#switch-lang >>> select', 'de');
    await shows(field('/address/city', 'label'), 'Ort');
    await page.click('[type=reset]');
    await shows(displayed('/address/city'), 'Berlin');
  });

  it('follows the source as it is typed, and says when it is not JSON', async (test) => {
    const {fill, shows} = await open(test, 'index.html');
    await fill('#source', '{"properties":');
    await shows('#problem', /A value is missing/);
    await fill('#source', '{"properties":{"petName":{"type":"string"}}}');
    await shows(field('/petName', 'label'), 'Pet Name');
    await shows('#problem', '');
  });

  it('takes a dropped OpenAPI file, and offers its models', async (test) => {
    const {page, shows} = await open(test, 'index.html');
    await page.evaluate((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'api.json'));
      document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
    }, readText('demo/models/gallery.json'));
    await shows(displayed('/price'), '€1,234.50');
    await page.focus('#model >>> :is(select, input)');
    await page.keyboard.type('Dictionaries');
    await page.keyboard.press('Tab');
    await shows('#post', /LOG_LEVEL\]?=debug/);
  });

  it("starts a new record for a schema of one's own", async (test) => {
    const {page, fill, paste, shows} = await open(test, 'index.html');
    await fill(field('/email'), 'ada@example.com');
    await paste('{"additionalProperties": false, "properties": {"email": {"type": "string"}}}');
    await shows('#value', '{}');
    await page.click('.primary');
    await shows('#outcome', /^The form is valid/);
  });

  it('keeps what was typed through an edit of the schema, except in a field that is gone', async (test) => {
    const {fill, paste, shows} = await open(test, 'index.html');
    await fill(field('/firstName'), 'Ada');
    await paste('"zip": {', '"postalCode": {');
    await shows(field('/address/zip', 'label'), 'Zip');
    await shows('#value', /"id": 1042,\s+"firstName": "Ada"[^]*12",\s+"city"/);
  });

  for (const [name, content, cause] of [
    ['package.json', readText('package.json'), /package\.json.*describes no value/],
    ['list.json', '[1]', /describes no value/],
    ['lost.json', '{"$ref": "#/$defs/Lost"}', /#\/\$defs\/Lost/],
    ['titled.json', '{"title": "Pet", "type": "object", "$ref": "pet.json"}', /pet\.json/],
    ['api.json', '{"openapi": "3.1.0", "paths": {}}', /no models/],
    ['broken.json', '{"$defs": {"A": {"$ref": "#/B"}, "C": {"$ref": "#/D"}}}', /#\/B/],
    ['names.json', '{"properties": ["a", "b"]}', /properties/],
    ['api.yaml', 'openapi: 3.1.0', /YAML/],
    ['cut.json', '{\n"properties": {', /cut\.json:2: A closing } is missing/],
  ]) {
    it(`says in view why ${name} cannot be used, and keeps the form and the source`, async (test) => {
      const {page, fill, openFile, isInView, shows} = await open(test, 'index.html', PHONE);
      await fill(field('/address/city'), 'Hamburg');
      await openFile(name, content);
      await shows('#problem', cause);
      assert.ok(await isInView('#problem'));
      assert.equal(await page.$eval(field('/address/city'), ({value}) => value), 'Hamburg');
      assert.match(await page.$eval('#source', ({value}) => value), /"Employee"/);
    });
  }

  it('says that a sample did not load, keeps the form, and tries again', async (test) => {
    const {page, shows} = await open(test, 'index.html');
    missing.add('/demo/models/invoice.json');
    await page.select('#sample >>> select', 'invoice');
    await shows('#problem', /404/);
    await shows('#value', /Amara/);
    assert.equal(await page.$eval('#sample', ({value}) => value), 'employee');
    missing.clear();
    await page.select('#sample >>> select', 'invoice');
    await shows('#value', /Harbour/);
    await shows('#problem', '');
  });

  it('opens a file again after it has changed, also as Windows saves it', async (test) => {
    const {openFile, shows} = await open(test, 'index.html');
    await openFile('pet.json', PET);
    await shows(field('/petName', 'label'), 'Pet Name');
    await openFile(
      'pet.json',
      Buffer.from(`\ufeff// A pet\r\n${PET.replace('petName', 'größe')}`, 'utf16le'),
    );
    await shows(field('/größe', 'label'), 'Größe');
  });

  it('keeps a typed schema through a reload and a look at a sample, also while it is unfinished', async (test) => {
    const {page, paste, shows} = await open(test, 'index.html');
    await paste(PET);
    await shows(field('/petName', 'label'), 'Pet Name');
    await paste('"str', '"string"');
    await page.reload();
    await shows(field('/petName', 'label'), 'Pet Name');
    await shows('#problem', /closing quote/);
    await page.select('#sample >>> select', 'invoice');
    await shows('#value', /Harbour/);
    await page.select('#sample >>> select', 'own');
    await shows(field('/petName', 'label'), 'Pet Name');
    assert.equal(await page.$eval('#source', ({value}) => value), PET.replace('"string"', '"str'));
  });

  it('comes back with each choice in its own place', async (test) => {
    const {page, shows} = await open(test, 'index.html');
    await page.select('#post-as >>> select', 'json');
    // With this listener the browser loads the page again, and restores its controls.
    await page.evaluate(() => addEventListener('unload', () => {}));
    await page.goto(`${server.origin}/demo/steps.html`);
    await page.goBack({waitUntil: 'networkidle0'});
    await shows('#post', /^model=/);
    const choices = await page.$$eval('enum-select', (selects) => selects.map(({value}) => value).join());
    assert.equal(choices, 'en,auto,system,regular,blue,employee,#,json');
  });

  it("keeps every digit of a file's example", async (test) => {
    const {openFile, shows} = await open(test, 'index.html');
    await openFile(
      'id.json',
      '{"properties": {"id": {"type": "integer"}}, "example": {"id": 9007199254740993}}',
    );
    await shows('#post', 'id=9007199254740993');
    await shows('#value', /"id": 9007199254740993$/m);
  });

  it("applies a sample's rules, and not to another schema", async (test) => {
    const {page, fill, paste, shows} = await open(test, 'index.html');
    await page.select('#sample >>> select', 'sign-up');
    await page.waitForSelector(field('/userName'));
    await fill(field('/userName'), 'admin');
    await shows(field('/userName', '[part~=error]'), 'This name is taken');
    await paste('{"properties": {"userName": {"type": "string", "title": "Login"}}}');
    await shows(field('/userName', 'label'), 'Login');
    await fill(field('/userName'), 'admin');
    await page.click('.primary');
    await shows('#outcome', /^The form is valid/);
  });
});

describe('the demo in another language', () => {
  /** The words that a page shows or says, other than data and code. */
  const textsOn = (page) =>
    page.evaluate(() => {
      const DATA =
        'pre, textarea, code, kbd, output, nav strong, #switch-lang, [part~=value] > :is(bdi, a, [part~=html]), [part~=schema-error]';
      const textsIn = (node) => {
        if (node instanceof Text) return [node.data.trim()];
        if (node.matches?.(DATA)) return [];
        const children = [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])];
        return [node.placeholder ?? '', node.ariaLabel ?? '', ...children.flatMap(textsIn)];
      };
      return [document.title, ...textsIn(document.body)];
    });
  const NAMES =
    /editorfor|Bootstrap|OpenAPI|JSON( Schema)?|IBAN|admin|unicorn|Ann|Bob|Cai|<[\w-]+>|EUR|USD?|JPY|dots|aspnet|brackets|json|LOG_LEVEL|REGION|web|https:\S+/g;

  for (const name of [
    'index',
    'invoice',
    'orders',
    'employee',
    'steps',
    'custom-template',
    'bootstrap',
    'gallery',
  ]) {
    it(`${name}.html has no English left in Arabic`, async (test) => {
      const {page} = await open(test, `${name}.html?lang=ar`);
      await (await page.$('.primary, .btn-primary'))?.click();
      const english = (await textsOn(page)).filter((text) => /[a-z]{2}/i.test(text.replace(NAMES, '')));
      assert.deepEqual([...new Set(english)], []);
    });
  }

  it('has the same texts in German as in Arabic', () => {
    const [german, arabic] = ['de', 'ar'].map((tag) => JSON.parse(readText(`demo/locales/${tag}.json`)));
    assert.deepEqual(Object.keys(german), Object.keys(arabic));
  });

  it("words a page's own rule and its buttons anew at a switch", async (test) => {
    const {page, fill, shows} = await open(test, 'steps.html');
    await fill(field('/userName'), 'admin');
    await shows(field('/userName', '[part~=error]'), 'This name is taken');
    await page.select('#switch-lang >>> select', 'de');
    await shows(field('/userName', '[part~=error]'), 'Dieser Name ist vergeben');
    await shows('.primary', 'Konto erstellen');
  });
});

describe('the examples', () => {
  for (const name of ['index', 'invoice', 'employee', 'custom-template']) {
    it(`${name}.html shows the outcome of a save in view on a phone`, async (test) => {
      const {page, isInView, shows} = await open(test, `${name}.html`, PHONE);
      await page.focus(field(name === 'custom-template' ? '/headline' : '/email'));
      await page.keyboard.press('Enter');
      await shows('#outcome', /^The form is valid/);
      assert.ok(await isInView('#outcome'));
    });
  }

  it('the invoice totals each currency exactly, and refuses the wrong one', async (test) => {
    const {fill, shows} = await open(test, 'invoice.html');
    await shows('#total', '€2,962.50 + $598.80');
    await fill(field('/lines/0/unitPrice'), '1.234,56');
    await shows('#total', '€2,931.62 + $598.80');
    await shows('#post', /^lines\[0\]\.unitPrice=1234\.56$/m);
    await fill(field('/lines/0/unitPrice'), '$5');
    await shows(field('/lines/0/unitPrice', '[part~=error]'), /EUR/);
    await shows('#total', '–');
  });

  it("the employee's roles post as one number, and regions follow the country", async (test) => {
    const {page, shows} = await open(test, 'employee.html');
    await page.click(field('/roles', '[part~=choice]:last-of-type'));
    await shows('#post', /^roles=7$/m);
    await page.select(field('/address/country', 'select'), 'JP');
    await shows(field('/address/region', 'select'), /Hokkaido/);
  });

  it('the steps are done by keyboard alone', async (test) => {
    const {page, fill, shows} = await open(test, 'steps.html');
    const {keyboard} = page;
    const reaches = (title) => shows('model-editor >>> [aria-current]', new RegExp(title));
    await fill(field('/userName'), 'admin');
    await shows(field('/userName', '[part~=error]'), 'This name is taken');
    await fill(field('/userName'), 'amara');
    await keyboard.type('amara@example.com');
    await keyboard.press('Tab');
    await keyboard.type('correct horse\n');
    await reaches('Plan');
    for (const key of ['Tab', 'Tab', 'I', 'Tab']) await keyboard.press(key);
    await keyboard.type('Harbour\n');
    await reaches('Confirm');
    for (const key of ['Tab', 'Tab', 'Space', 'Enter']) await keyboard.press(key);
    await shows('#outcome', /^The form is valid/);
    await shows('#post', /^payment\[company\]=Harbour$/m);
  });

  it('the custom template edits and displays a rating', async (test) => {
    const {page, shows} = await open(test, 'custom-template.html');
    await page.focus(field('/food'));
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('ArrowLeft');
    await shows(displayed('/food'), '★★★☆☆');
  });

  it('the Bootstrap page posts each value once', async (test) => {
    const {page, fill, shows} = await open(test, 'bootstrap.html');
    await fill('input.form-control', 'Ada');
    await page.click('input.form-check-input');
    await shows('#post', 'name=Ada\ncopy=true');
  });
});
