import DefaultTheme from 'vitepress/theme-without-fonts';
import {LiveExample} from './live-example.js';
import './style.css';

export default {
  extends: DefaultTheme,
  enhanceApp: ({app}) => app.component('LiveExample', LiveExample),
};
