import type {branchSelect} from './branch-select.js';
import {schemaErrorNotice} from './field-frame.js';
import {lazyView} from './lazy-view.js';

const withSelect = /* @__PURE__ */ lazyView(() => import('./branch-select.js'));

/** The select for one of a field's unions. Should it not load, the branch in use can still be edited. */
export const chooserView: typeof branchSelect = (control, ...rest) =>
  withSelect(
    control,
    (loaded) => loaded.branchSelect(control, ...rest),
    () => schemaErrorNotice('The list of types did not load.'),
  );
