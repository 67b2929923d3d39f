import {editor, showExample} from './example.js';

const REGIONS = {
  DE: ['Bavaria', 'Berlin', 'Hamburg', 'Saxony'],
  FR: ['Brittany', 'Normandy', 'Occitania'],
  GB: ['England', 'Northern Ireland', 'Scotland', 'Wales'],
  JP: ['Hokkaido', 'Osaka', 'Tokyo'],
  NL: ['Friesland', 'Utrecht', 'Zeeland'],
  US: ['California', 'Maine', 'Texas'],
};

editor.options = {'/address/region': {dependsOn: ['../country'], options: (country) => REGIONS[country]}};

await showExample();
