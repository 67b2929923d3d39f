import vue from '@vitejs/plugin-vue';

// With `--mode tags`, Vue takes the tags for plain custom elements, and the plugin's components go unused.
export default ({mode}) => ({
  plugins: [
    vue({template: {compilerOptions: {isCustomElement: (tag) => mode === 'tags' && tag.includes('-')}}}),
  ],
});
