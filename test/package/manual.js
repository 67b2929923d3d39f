import {filesUnder, readText} from '../../scripts/files.js';

export const PAGES = ['README.md', ...filesUnder('docs').filter((path) => path.endsWith('.md'))];

/** A page's fenced blocks, each with the line that its code starts on. */
export function codeBlocks(page) {
  const text = readText(page);
  return [...text.matchAll(/^( *)```(\w*)(.*)\n([^]*?)^\1```$/gm)].map(
    ({2: language, 3: info, 4: code, index}) => ({
      page,
      line: text.slice(0, index).split('\n').length + 1,
      language,
      code,
      isLive: info.trim() === 'live',
    }),
  );
}
