// What a schema cannot say, for each sample that needs it. The examples and the playground share these.
import {translate} from './translate.js';

const REGIONS = {
  DE: ['Bavaria', 'Berlin', 'Hamburg', 'Saxony'],
  FR: ['Brittany', 'Normandy', 'Occitania'],
  GB: ['England', 'Northern Ireland', 'Scotland', 'Wales'],
  JP: ['Hokkaido', 'Osaka', 'Tokyo'],
  NL: ['Friesland', 'Utrecht', 'Zeeland'],
  US: ['California', 'Maine', 'Texas'],
};

/** Stands in for a request to a server. */
const isTaken = (name) =>
  new Promise((resolve) => setTimeout(resolve, 400, name.trim().toLowerCase() === 'admin'));

export const RULES = {
  employee: {
    options: {'/address/region': {dependsOn: ['../country'], options: (country) => REGIONS[country]}},
  },
  invoice: {
    validators: [
      ({issued, due}, {language}) =>
        due < issued && {
          path: '/due',
          message: translate('Choose a day on or after the day of issue', language),
        },
    ],
  },
  'sign-up': {
    validators: [
      {
        watch: ['/userName'],
        validate: async ({userName}, {language}) =>
          userName &&
          (await isTaken(userName)) && {
            path: '/userName',
            message: translate('This name is taken', language),
          },
      },
    ],
  },
};
