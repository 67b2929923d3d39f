import {createApp} from 'vue';
import {editorfor} from 'editorfor/vue';
import App from './App.vue';

createApp(App).use(editorfor).mount('#app');
