import {useData, withBase} from 'vitepress';
import {h, onMounted, ref, watchEffect} from 'vue';

const STYLES = `body {margin: 0; padding: 1.25rem; font: 15px/1.5 system-ui, sans-serif}
  :where(body, form) {display: grid; gap: 1rem; align-content: start}
  :where(body, form) > button {justify-self: start; padding: 0.4em 1em; font: inherit}
  pre {margin: 0; overflow: auto}`;

const pageFor = (markup) => `<!doctype html><html lang="en"><title>Example</title><style>${STYLES}</style>
  <script type="importmap">${JSON.stringify({imports: {editorfor: withBase('/cdn/editorfor.js')}})}</script>
  <script type="module">import 'editorfor';</script>${markup}`;

/** There is no server, so a form that its example does not handle shows what it would post. */
function showPost(event) {
  if (event.defaultPrevented) return;
  event.preventDefault();
  const form = event.target;
  const page = form.ownerDocument;
  const output = page.querySelector('[data-post]') ?? page.body.appendChild(page.createElement('pre'));
  output.dataset.post = '';
  output.role = 'status';
  output.textContent = [...new FormData(form)].map(([name, value]) => `${name}=${value}`).join('\n');
}

/** An example on a page of its own, so that its scripts and styles meet none of the manual's. */
export const LiveExample = {
  props: ['markup'],
  setup(props) {
    const {isDark} = useData();
    const [source, root, height] = [ref(), ref(), ref(120)];
    // Set in the browser, so that the frame cannot load before anything listens.
    onMounted(() => (source.value = pageFor(decodeURIComponent(props.markup))));
    watchEffect(() => root.value?.style.setProperty('color-scheme', isDark.value ? 'dark' : 'light'));

    function onLoad({target: {contentWindow: page}}) {
      root.value = page.document.documentElement;
      page.addEventListener('submit', showPost);
      new page.ResizeObserver(() => (height.value = page.document.body.offsetHeight)).observe(
        page.document.body,
      );
    }
    return () =>
      source.value &&
      h('iframe', {
        class: 'live-example',
        title: 'Live example',
        srcdoc: source.value,
        height: height.value,
        onLoad,
      });
  },
};
