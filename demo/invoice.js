import {formatAmount} from '../dist/cdn/editorfor.js';
import {editor, onValue, showExample} from './example.js';

editor.validators = [
  ({issued, due}) => due < issued && {path: '/due', message: 'Choose a day on or after the day of issue'},
];

// Amounts are decimal strings, and are added as whole cents so that no float touches them.
function toCents(amount) {
  const [whole, fraction = ''] = amount.split('.');
  return BigInt(whole + fraction.padEnd(2, '0'));
}

const fromCents = (cents) =>
  `${cents}`.replace(/\d+/, (digits) => digits.padStart(3, '0').replace(/..$/, '.$&'));

onValue((invoice) => {
  const totals = new Map();
  for (const {currency, quantity, unitPrice} of invoice?.lines ?? []) {
    if (currency && unitPrice && Number.isInteger(quantity))
      totals.set(currency, (totals.get(currency) ?? 0n) + toCents(unitPrice) * BigInt(quantity));
  }
  document.querySelector('#total').value =
    [...totals]
      .map(([currency, cents]) => formatAmount(fromCents(cents), {locale: editor.lang, currency}))
      .join(' + ') || '–';
});

await showExample();
