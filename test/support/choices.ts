import {choose, click, deep, deepAll, formWith, press, settle, textOf} from './browser.js';

/** An element in a form, named `n`, with these attributes and properties. */
export async function controlInForm(tag, attributes = '', properties = {}) {
  const form = await formWith(`<${tag} name="n" label="Pick" ${attributes}></${tag}><button>Save</button>`);
  const element = Object.assign(form.firstElementChild, properties);
  await settle();
  return {form, element};
}

export const comboboxOf = (root) => deep(root, '[role=combobox]');

export const isOpen = (root) => deep(root, '[popover]').matches(':popover-open');

async function open(root) {
  if (comboboxOf(root) && !isOpen(root)) await click(comboboxOf(root));
}

const CHOICES = 'option,[part~=choice],[role=option]';

/** The texts on offer, in any appearance, without a select's blank. */
export async function offered(root) {
  await open(root);
  const texts = deepAll(root, CHOICES).map(textOf).filter(Boolean);
  if (comboboxOf(root)) await press('Escape');
  return texts;
}

/** The texts that show as chosen, in any appearance. */
export function chosen(root) {
  const chips = deepAll(root, '[part~=chip] > span:last-of-type');
  if (comboboxOf(root)) return [comboboxOf(root).value, ...chips.map(textOf)].filter(Boolean);
  return deepAll(root, 'option:checked,label:has(:checked)').map(textOf).filter(Boolean);
}

/** Switches the choice with this text as a person would, in any appearance. */
export async function pick(root, text) {
  const select = deep(root, 'select');
  if (select && !select.multiple) return choose(root, text);
  await open(root);
  const choice = deepAll(root, CHOICES).find((element) => textOf(element) === text);
  if (!choice) throw new Error(`No choice "${text}" among ${deepAll(root, CHOICES).map(textOf)}`);
  if (select) {
    // Engines disagree on the keys that add to a list box's selection.
    choice.selected = !choice.selected;
    select.dispatchEvent(new Event('change', {bubbles: true}));
    return settle();
  }
  await click(choice);
  if (comboboxOf(root) && isOpen(root)) await press('Escape');
}

/** Takes a single choice back as a person would, in any appearance. */
export async function clear(root) {
  if (deep(root, 'select')) return choose(root, textOf(deep(root, 'option')));
  if (!comboboxOf(root)) return click(deep(root, '[part~=clear]'));
  comboboxOf(root).focus();
  comboboxOf(root).select();
  await press('Backspace', 'Tab');
}
