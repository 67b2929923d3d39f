import {showExample} from './example.js';

await showExample();
