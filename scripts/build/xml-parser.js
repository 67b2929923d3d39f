// The XML parser is published only as CommonJS, which a browser and a plain Rollup cannot import.
// Its source is therefore built into the package, as a module.
import {build} from 'esbuild';
import {readText, ROOT} from '../files.js';

export const XML_PARSER = '@rgrove/parse-xml';
export const XML_PARSER_FILE = 'vendor/parse-xml.js';

export async function xmlParserModule() {
  const {outputFiles} = await build({
    absWorkingDir: ROOT,
    entryPoints: [`node_modules/${XML_PARSER}/src/index.ts`],
    tsconfigRaw: {compilerOptions: {useDefineForClassFields: false}},
    bundle: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return `/*! ${XML_PARSER}\n\n${readText(`node_modules/${XML_PARSER}/LICENSE`)}*/\n${outputFiles[0].text}`;
}
