import {transformSync} from 'esbuild';
import MagicString from 'magic-string';
import {parseAst} from 'rollup/parseAst';

/** Stands for `${…}` while a literal is minified as one text. */
const HOLE = '\uE000';

/** Space beside these tags is never rendered. */
const BLOCK_TAGS =
  'caption|col|colgroup|datalist|dd|details|div|dl|dt|fieldset|h[1-6]|legend|li|ol|optgroup|option|p|section|summary|table|tbody|td|tfoot|th|thead|tr|ul';
const BLOCK_TAG = new RegExp(`^</?(${BLOCK_TAGS})[\\s>]`);
const ATTRIBUTES = `(?:"[^"]*"|'[^']*'|[^"'>])*`;
const MARKUP = new RegExp(
  `<!--[^]*?-->|<(pre|textarea|script|style)(?=[\\s>])${ATTRIBUTES}>[^]*?</\\1\\s*>|</?[a-z]${ATTRIBUTES}>|[^<]+|<`,
  'gi',
);
const TAG = new RegExp(`^</?[a-z]${ATTRIBUTES}>`, 'i');
const SPACE = /[ \t\r\n]+/g;

const minifyTag = (tag) =>
  tag.replace(/("[^"]*"|'[^']*')|[ \t\r\n]+(>$)?/g, (_, quoted, end) => quoted ?? end ?? ' ');

/** Removes comments and the space that is never rendered. Attribute values and preformatted text stay as written. */
function minifyHtml(html) {
  const withoutComments = html.replace(MARKUP, (token) => (token.startsWith('<!--') ? '' : token));
  const tokens = withoutComments.match(MARKUP) ?? [];
  return tokens
    .map((token, index) => {
      if (token.startsWith('<')) return token.replace(TAG, minifyTag);
      let text = token.replace(SPACE, ' ');
      if (BLOCK_TAG.test(tokens[index - 1] ?? '')) text = text.replace(/^ /, '');
      if (BLOCK_TAG.test(tokens[index + 1] ?? '')) text = text.replace(/ $/, '');
      return text;
    })
    .join('');
}

/** Squeezes the space out of CSS that is not a whole style sheet, and so cannot be parsed. */
const squeezeCss = (css) =>
  css
    .replace(/("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|\/\*[^]*?\*\//g, (_, quoted) => quoted ?? '')
    .replace(
      /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|\s*([{};,])\s*|(:)\s+|\s+/g,
      (_, quoted, mark, colon) => quoted ?? mark ?? colon ?? ' ',
    )
    .trim();

function minifyCss(css) {
  const isWholeSheet = !css.includes(HOLE) && /^[^;]*\{|^\s*@/.test(css.replace(/\/\*[^]*?\*\//g, ''));
  if (!isWholeSheet) return squeezeCss(css);
  // With no target, nothing is lowered: nesting, layers and `light-dark()` stay as they are.
  const {code, warnings} = transformSync(css, {loader: 'css', minify: true, charset: 'utf8'});
  if (warnings.length > 0) throw new Error(`${warnings[0].text} in: ${warnings[0].location.lineText.trim()}`);
  // esbuild leaves the values of custom properties as they are written.
  return squeezeCss(code);
}

const MINIFIERS = new Map([
  ['html', minifyHtml],
  ['svg', minifyHtml],
  ['css', minifyCss],
]);

function* taggedTemplates(node) {
  if (node.type === 'TaggedTemplateExpression') yield node;
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') yield* taggedTemplates(child);
  }
}

/** Minifies a JavaScript module's `html`, `svg` and `css` literals. */
export function minifyLiterals(code) {
  const output = new MagicString(code);
  for (const {tag, quasi} of taggedTemplates(parseAst(code))) {
    const minify = MINIFIERS.get(tag.name);
    if (!minify) continue;
    const texts = minify(quasi.quasis.map(({value}) => value.cooked).join(HOLE)).split(HOLE);
    if (texts.length !== quasi.quasis.length) {
      throw new Error(
        `A ${tag.name} literal has a binding inside a comment: ${code.slice(quasi.start, quasi.end)}`,
      );
    }
    quasi.quasis.forEach(({start, end}, index) => {
      if (start < end) output.update(start, end, texts[index].replace(/\\|`|\$(?=\{)/g, '\\$&'));
    });
  }
  return {code: output.toString(), map: output.generateMap({hires: 'boundary'})};
}
