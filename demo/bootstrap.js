import {editor, showExample} from './example.js';
import {onSwitch} from './translate.js';

// Bootstrap has a stylesheet for each direction.
const link = document.querySelector('link[href*=bootstrap]');
onSwitch(() => {
  const href = link.href.replace(/(\.rtl)?\.min/, editor.dir === 'rtl' ? '.rtl.min' : '.min');
  if (href !== link.href) link.href = href;
});

await showExample();
