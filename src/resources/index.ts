export {parseCatalog, type ParsedCatalog} from './parse-catalog.js';
