import {newSchemaContract} from '../../support/new-schema-contract.js';

describe('<model-editor>', newSchemaContract);
