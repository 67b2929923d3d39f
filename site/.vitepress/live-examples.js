/** A markdown-it plugin that shows a block fenced as `html live` running, above its code. */
export function liveExamples({renderer: {rules}}) {
  const {fence, code_inline: inlineCode} = rules;
  rules.fence = (tokens, index, ...rest) => {
    const {info, content} = tokens[index];
    const code = fence(tokens, index, ...rest);
    return info.trim() === 'html live'
      ? `<LiveExample markup="${encodeURIComponent(content)}" />${code}`
      : code;
  };
  // Vue would take the braces in a sample such as `{{ name }}` for its own.
  rules.code_inline = (...given) => inlineCode(...given).replace('<code', '<code v-pre');
}
