import {expect} from '@open-wc/testing';
import {toPointer} from '../../src/primitives/path.js';
import {deepAll, textOf} from './browser.js';

const USABLE = ':is(input,select,textarea,button):not(:disabled,[readonly],[aria-disabled],[aria-readonly])';

/**
 * After a failed submit: every issue is shown, where a control can change its value or a button can remove it. A
 * missing property may be shown on the field that it waits for, or on the object that it is to be added to.
 */
export function expectControlForEachIssue(editor, context = '') {
  const wrappers = deepAll(editor, '[data-path]').filter((wrapper) => !wrapper.closest('[hidden]'));
  const isUsable = (wrapper) => !!(wrapper.closest('[part~=row]') ?? wrapper).querySelector(USABLE);
  const errorsOf = (wrapper) => [...wrapper.querySelectorAll('[part~=error]')].map(textOf);
  const editsWhole = (wrapper) => !wrapper.querySelector('[data-path]');

  for (const {path, keyword, message} of editor.issues) {
    const pointer = toPointer(path);
    const isAround = ({dataset}) => pointer.startsWith(`${dataset.path}/`);
    const hosts = wrappers.filter(
      (wrapper) =>
        wrapper.dataset.path === pointer ||
        (isAround(wrapper) && editsWhole(wrapper)) ||
        ((keyword === 'required' || / first$/.test(message)) && errorsOf(wrapper).includes(message)),
    );
    const hasControl = hosts.some((wrapper) => isUsable(wrapper) && errorsOf(wrapper).length > 0);
    expect(hasControl, `a control for "${pointer}: ${message}" ${context}`).to.equal(true);
  }
}
