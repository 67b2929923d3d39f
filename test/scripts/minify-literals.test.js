import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {minifyLiterals} from '../../scripts/build/minify-literals.js';

const minified = (code) => minifyLiterals(code).code;

describe('html literals', () => {
  it('lose the space around blocks and inside tags, and keep the space between words', () => {
    assert.equal(
      minified(
        'html`<div\n  part="a  b"\n  .value=${value}\n>\n  <!-- why -->\n  <b>${one}</b>\n  ${two}\n</div>`',
      ),
      'html`<div part="a  b" .value=${value}><b>${one}</b> ${two}</div>`',
    );
  });

  it('keep preformatted text, no-break spaces, empty attributes and escapes', () => {
    for (const code of [
      'html`<pre>\n a  ${b}</pre>`',
      'html`<p lang="">\u00a0\\`\\${a}\\\\ <i title="a > b"></i></p>`',
    ]) {
      assert.equal(minified(code), code);
    }
  });

  it('are minified inside one another', () => {
    assert.equal(
      minified('html`<ul>\n ${html`<li>\n a </li>`}\n</ul>`'),
      'html`<ul>${html`<li>a</li>`}</ul>`',
    );
  });
});

describe('css literals', () => {
  it('keep nesting, layers, container queries, light-dark() and :state()', () => {
    const sheet = `@layer base { :host(:state(invalid)) { color: light-dark(red, blue); & a { top: calc(1px + 1em); } } }
      @container (width < 30em) { a :hover { --gap: 0px; } }`;
    assert.equal(
      minified(`css\`${sheet}\``),
      'css`@layer base{:host(:state(invalid)){color:light-dark(red,blue);& a{top:calc(1px + 1em)}}}@container (width < 30em){a :hover{--gap:0px}}`',
    );
  });

  it('are minified around a binding', () => {
    assert.equal(
      minified("css`\n  a :hover {\n  /* it's why */ content: ' ; ';\n  margin: 0 ${gap};\n }\n ${more}`"),
      "css`a :hover{content:' ; ';margin:0 ${gap};}${more}`",
    );
  });

  it('fail the build on a misspelt property', () => {
    assert.throws(() => minified('css`a { colr: red; }`'), /"colr" is not a known CSS property/);
  });
});

it('leaves other template literals alone', () => {
  assert.equal(minified('str`a  ${b}` + `  c`'), 'str`a  ${b}` + `  c`');
});
