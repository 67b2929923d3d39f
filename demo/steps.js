import {editor, showExample} from './example.js';

/** Stands in for a request to a server. */
const isTaken = (name) => new Promise((resolve) => setTimeout(resolve, 400, name.toLowerCase() === 'admin'));

editor.validators = [
  {
    watch: ['/userName'],
    validate: async ({userName}) =>
      userName && (await isTaken(userName)) && {path: '/userName', message: 'This name is taken'},
  },
];

await showExample();
