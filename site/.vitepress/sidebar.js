import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';

const DOCS = join(import.meta.dirname, '../../docs');

const textOf = (page) => readFileSync(join(DOCS, page), 'utf8');

function itemFor(page) {
  const title = /^# (.*)/m.exec(textOf(page))[1];
  return {text: title.replaceAll('`', '').replaceAll('<', '&lt;'), link: `/${page}`};
}

/** The rows of the front page's table of contents, each a topic with its pages. */
const topics = [...textOf('index.md').matchAll(/^\| (\w[^|]*?) *\|(.*\.md\).*)$/gm)].map(
  ([, text, links]) => ({
    text,
    items: [...links.matchAll(/\]\(([\w-]+\.md)\)/g)].map(([, page]) => itemFor(page)),
  }),
);

export const sidebar = [
  ...topics.filter(({items}) => items.length),
  {
    text: 'Reference',
    collapsed: true,
    items: readdirSync(join(DOCS, 'reference')).map((file) => itemFor(`reference/${file}`)),
  },
];
