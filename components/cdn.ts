export {configureLocalization} from '@lit/localize';
export * from './index.js';
