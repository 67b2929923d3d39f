import {expect} from '@open-wc/testing';
import {
  click,
  controlIn,
  deep,
  deepAll,
  fill,
  focused,
  leave,
  press,
  recordEvents,
  settle,
  shownError,
  shownText,
  type,
  typeAndLeave,
} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

const DATE = {...STRING, format: 'date'};
const inGerman = (due, value, attributes = '') =>
  editorFor(objectOf({due}), value, {attributes: `lang="en" locale="de-DE" ${attributes}`});

describe('a German date in an American browser', () => {
  it('is typed day first, in a box that shows the order', async () => {
    const {editor, at} = await inGerman(DATE);
    expect(controlIn(at('/due')).placeholder).to.equal('DD.MM.YYYY');
    controlIn(at('/due')).focus();
    await type('5.4.2025');
    await leave();
    expect([editor.value, shownText(at('/due'))]).to.deep.equal([{due: '2025-04-05'}, '05.04.2025']);
  });

  it('is picked with a button, which opens the browser’s picker on the day in the box', async () => {
    const {editor, at} = await inGerman({...DATE, 'x-attributes': {min: '2025-01-01'}}, {due: '2025-04-05'});
    const {showPicker} = HTMLInputElement.prototype;
    let picker;
    // The driver's keys cannot reach an open picker.
    HTMLInputElement.prototype.showPicker = function () {
      picker = focused().parentElement.querySelector(`[type=${this.type}]`);
    };
    controlIn(at('/due')).focus();
    await press('Tab');
    expect([focused().title, deepAll(at('/due'), 'input').length]).to.deep.equal(['Pick a date for Due', 1]);
    await press('Enter').finally(() => (HTMLInputElement.prototype.showPicker = showPicker));
    expect([picker.type, picker.value, picker.min]).to.deep.equal(['date', '2025-04-05', '2025-01-01']);

    const events = recordEvents(editor);
    picker.value = '2025-06-07';
    for (const name of ['input', 'change']) picker.dispatchEvent(new Event(name, {bubbles: true}));
    await settle();
    expect([editor.value, shownText(at('/due')), events]).to.deep.equal([
      {due: '2025-06-07'},
      '07.06.2025',
      ['input', 'change'],
    ]);
  });

  it('cannot be picked while it is read-only', async () => {
    const {at} = await inGerman(DATE, {due: '2025-04-05'}, 'readonly');
    expect([shownText(at('/due')), deep(at('/due'), 'button').disabled]).to.deep.equal(['05.04.2025', true]);
  });

  it('is the same day when the locale changes halfway', async () => {
    const {editor, at} = await inGerman(DATE);
    await fill(at('/due'), '5.4.');
    editor.locale = 'en-US';
    await settle();
    await type('2025');
    await leave();
    expect([editor.value, controlIn(at('/due')).type]).to.deep.equal([{due: '2025-04-05'}, 'date']);
  });

  it('keeps half of its text through the removal of its row', async () => {
    const schema = {type: 'array', items: objectOf({due: DATE})};
    const {editor, at} = await editorFor(schema, [{}], {attributes: 'locale="de-DE"'});
    await typeAndLeave(at('/0/due'), '5.4.');
    await click(deep(editor, '[part~=actions] [part~=remove]'));
    await click(deep(editor, '[part~=undo]'));
    expect(shownText(at('/0/due'))).to.equal('5.4.');
  });
});

it('a German time in an American browser does not stay in the afternoon', async () => {
  for (const text of ['09:30', '0930']) {
    const {editor, at} = await inGerman({...STRING, format: 'time'}, {due: '14:00:00'});
    expect([controlIn(at('/due')).placeholder, deepAll(at('/due'), 'button')]).to.deep.equal(['--:--', []]);
    await typeAndLeave(at('/due'), text);
    expect([editor.value, shownText(at('/due'))]).to.deep.equal([{due: '09:30:00'}, '09:30']);
  }
});

describe('the browser’s own date input', () => {
  it('asks for four digits of the year', async () => {
    const {editor, at} = await editorFor(objectOf({due: DATE}));
    controlIn(at('/due')).focus();
    await type('05.03.25');
    await leave();
    expect([editor.value, shownError(at('/due'))]).to.deep.equal([{}, 'Enter a four-digit year, like 2025']);
  });

  for (const [format, loaded, tabs] of [
    ['date-time', '2025-01-10T10:10:58+01:00', 5],
    ['time', '10:10:58', 2],
  ]) {
    it(`steps the seconds of a ${format} by one, through a whole minute`, async () => {
      const {editor, at} = await editorFor(objectOf({at: {...STRING, format}}), {at: loaded});
      controlIn(at('/at')).focus();
      await press(...Array(tabs).fill('Tab'), 'ArrowUp');
      expect(editor.value.at).to.equal(loaded.replace(':58', ':59'));
      await press('ArrowUp', 'ArrowUp');
      expect(editor.value.at).to.equal(loaded.replace(':58', ':01'));
    });
  }

  it('is empty, with no error, when its half-filled row is brought back', async () => {
    const {editor, at} = await editorFor({type: 'array', items: objectOf({due: DATE})}, [{}]);
    controlIn(at('/0/due')).focus();
    await type('11');
    await leave();
    await click(deep(editor, '[part~=actions] [part~=remove]'));
    await click(deep(editor, '[part~=undo]'));
    expect([shownError(editor), editor.issues]).to.deep.equal([null, []]);
  });
});
