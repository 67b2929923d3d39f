import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {parseCatalog} from '../../../src/resources/index.js';

const read = (fileName: string, text: string) => parseCatalog(text, {fileName});
const xliff1 = (units: string, target = 'target-language="de"') =>
  `<xliff version="1.2"><file source-language="en" ${target}><body>${units}</body></file></xliff>`;
const xliff2 = (units: string) =>
  `<xliff version="2.0" srcLang="en" trgLang="de"><file id="f">${units}</file></xliff>`;

describe('a .resx file', () => {
  it('gives its strings, and skips samples in comments and other resources', () => {
    const resx = `
      <?xml version="1.0" encoding="utf-8"?>
      <root>
        <!-- <data name="Sample"><value>no</value></data> -->
        <resheader name="version"><value>2.0</value></resheader>
        <data name="Role_Admin" xml:space="preserve"><value>Verwalter &amp; {0}</value><comment>x</comment></data>
        <data name="Typed" type="System.String, mscorlib"><value><![CDATA[<b>\r\nfett]]></value></data>
        <data name="Bare">Text</data>
        <data name="Colour" type="System.Drawing.Color, System.Drawing">Blue</data>
        <data name="Icon" mimetype="application/x-microsoft.net.object.binary.base64"><value>AA==</value></data>
        <data name="&gt;&gt;button.Name"><value>button</value></data>
      </root>`;
    assert.deepEqual(read('Enums.de.resx', resx), {
      locale: 'de',
      messages: {Role_Admin: 'Verwalter & {0}', Typed: '<b>\nfett', Bare: 'Text'},
    });
  });

  it('never resolves an entity', () => {
    const resx =
      '<!DOCTYPE root [<!ENTITY x SYSTEM "other.txt">]>\n<root><data name="a"><value>&x;</value></data></root>';
    assert.throws(() => read('a.resx', resx), /a\.resx:2: .*Entities from a DTD are never resolved/);
  });
});

describe("a file's locale", () => {
  for (const [fileName, locale] of Object.entries({
    'Enums.resx': undefined,
    'My.App.resx': undefined,
    'Product.Id.resx': undefined,
    'Shared.UI.resx': undefined,
    'it/Enums.resx': undefined,
    'api.json': undefined,
    'my-app.json': undefined,
    'my-data.json': undefined,
    'C:\\src\\Enums.de-ch.resx': 'de-CH',
    'Enums.zh-CHS.resx': 'zh-Hans',
    'Enums.sr-Latn-RS.resx': 'sr-Latn-RS',
    'Enums.fil.resx': 'fil',
    'pt_BR.json': 'pt-BR',
    'labels_fr.json': 'fr',
    '/locales/es-419/labels.json?v=1.2': 'es-419',
  })) {
    it(`is ${locale} for ${fileName}`, () => assert.equal(read(fileName, '<root/>').locale, locale));
  }
});

describe('XLIFF', () => {
  it('1.2 gives translated units, through groups, with their placeholders', () => {
    const units = `<group><trans-unit id="1" resname="hello"><source>Hi <x id="0" equiv-text="\${name}"/></source>
        <target><g id="g">Hallo</g> <x id="0" equiv-text="\${name}"/><ph id="1">{0}</ph></target>
        <alt-trans><target>Moin</target></alt-trans></trans-unit></group>
      <trans-unit id="none"><source>None</source></trans-unit>
      <trans-unit id="empty"><source>Empty</source><target/></trans-unit>
      <trans-unit id="copy"><source>Copy</source><target state="new">Copy</target></trans-unit>
      <trans-unit id="done"><source>Done</source><target state="new">Fertig</target></trans-unit>`;
    assert.deepEqual(read('a.xlf', xliff1(units)), {
      locale: 'de',
      messages: {hello: 'Hallo ${name}{0}', done: 'Fertig'},
    });
  });

  it('2.0 joins segments, and skips a unit that is half translated', () => {
    const units = `<unit id="a"><originalData><data id="d">%s</data></originalData>
        <segment><source>One.</source><target>Eins <ph id="1" dataRef="d"/>.</target></segment>
        <ignorable><source> </source></ignorable>
        <segment><source>Two.</source><target><pc id="2" dispStart="[" dispEnd="]">Zwei</pc>.</target></segment></unit>
      <unit id="b"><segment><source>A</source><target>A</target></segment><segment><source>B</source></segment></unit>`;
    assert.deepEqual(read('a.xlf', xliff2(units)), {locale: 'de', messages: {a: 'Eins %s. [Zwei].'}});
  });

  it('gives source texts only where the file is in no other language', () => {
    const text = xliff1('<trans-unit id="a"><source>Name</source></trans-unit>', '');
    assert.deepEqual(read('messages.xlf', text), {locale: 'en', messages: {a: 'Name'}});
    assert.deepEqual(read('messages.fr.xlf', text), {locale: 'fr', messages: {}});
  });

  it('refuses two languages in one file', () => {
    const text = '<xliff version="1.2"><file target-language="de"/>\n<file target-language="fr"/></xliff>';
    assert.throws(() => read('a.xlf', text), /a\.xlf:2: It holds both de and fr/);
  });
});

describe('a JSON catalog', () => {
  it('may be flat or nested, and skips what is not text', () => {
    const text = '{"Role": {"Admin": "Chef", /* x */ "rank": 1}, "Role.Guest": "Gast", "__proto__": "p",}';
    assert.deepEqual(Object.entries(read('de.json', text).messages), [
      ['Role.Admin', 'Chef'],
      ['Role.Guest', 'Gast'],
      ['__proto__', 'p'],
    ]);
  });

  it('may name its locale beside its texts', () => {
    assert.deepEqual(read('a.json', '{"locale": "fr", "translations": {"a": "b"}}'), {
      locale: 'fr',
      messages: {a: 'b'},
    });
  });
});

describe('a file that cannot be used', () => {
  it('is refused with its name, the line and the cause', () => {
    assert.throws(
      () => read('a.resx', '<root><!--😀😀😀😀😀😀😀😀😀😀-->\n\n<a></b></root>'),
      /a\.resx:3: The XML is malformed/,
    );
    assert.throws(() => read('a.xlf', '\n<html/>'), /a\.xlf:2: <html> is neither/);
    assert.throws(() => read('a.json', '[]'), /a\.json:1: A JSON catalog is an object/);
    assert.throws(
      () => read('a.json', '{"a": "1",\n"a": "2"}'),
      /a\.json:2: "a" already has another text, on line 1/,
    );
    assert.throws(() => read('a.json', '{"a": "Gr\uFFFDn"}'), /a\.json:1: .*wrong encoding/);
    assert.throws(
      () => read('a.xlf', xliff1('', 'target-language="de DE"')),
      /"de DE" is not a language tag/,
    );
    assert.throws(() => read('a.resx', '<a>'.repeat(100_000)), /nested too deeply/);
  });
});
