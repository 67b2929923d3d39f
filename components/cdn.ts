export {configureLocalization} from '@lit/localize';
export {html} from 'lit';
export * from './index.js';
