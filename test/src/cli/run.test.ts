import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import {describe, it} from 'node:test';
import {editorfor, PERSON, workspace} from './workspace.js';

describe('the editorfor command', () => {
  it('ends the process with its exit code', () => {
    const {status, stderr} = spawnSync(
      process.execPath,
      ['--import', 'tsx', 'src/cli/main.ts', 'check', 'lost.json'],
      {encoding: 'utf8'},
    );
    assert.deepEqual([status, stderr], [1, 'lost.json: There is no such file or folder.\n']);
  });

  for (const command of ['extract', 'convert', 'check']) {
    it(`has help for ${command}`, () => {
      assert.match(editorfor('--help').out, new RegExp(`^  ${command} `, 'm'));
      assert.match(editorfor(`${command} --help`).out, new RegExp(`^Usage: editorfor ${command}`));
    });
  }

  it('says what is wrong with a command line or an input', (test) => {
    workspace(test, {'s.json': PERSON, 'list.json': '[]'});
    for (const [commandLine, code, cause] of [
      ['translate', 2, /no command "translate"/],
      ['extract', 2, /Name one schema file/],
      ['extract s.json --wat', 2, /Unknown option '--wat'/],
      ['extract s.json -l de,fr', 2, /Several locales need/],
      ['extract s.json -l d', 2, /"d" is not a language tag/],
      ['extract s.json -o a.po', 2, /shows no format/],
      ['extract s.json --ref Nobody', 1, /^s\.json: There is no schema named "Nobody"/],
      ['extract list.json', 1, /^list\.json: Expected a JSON Schema/],
      ['extract api.yaml', 1, /YAML is not read/],
      ['extract .', 1, /a folder, not a file/],
      ['extract s.json -o s.json/de.xlf', 1, /not a folder/],
    ] as const) {
      const result = editorfor(commandLine);
      assert.equal(result.code, code, commandLine);
      assert.match(result.errors, cause);
    }
  });
});
