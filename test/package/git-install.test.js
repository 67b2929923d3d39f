import assert from 'node:assert/strict';
import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {it} from 'node:test';
import {pathToFileURL} from 'node:url';
import {appWith, copyOfCheckout, shell} from '../../scripts/testing/install.js';

it('builds itself when installed from a git URL', () => {
  const repository = copyOfCheckout();
  shell(
    'git init && git add . && git -c user.name=Test -c user.email=test@example.com commit --no-gpg-sign -m Test',
    repository,
  );
  const app = appWith(`git+${pathToFileURL(repository)}`);
  const code = "import('editorfor/core').then(({humanize}) => console.log(humanize('OnHold')))";
  assert.equal(shell(`node -e "${code}"`, app).trim(), 'On Hold');
  for (const file of ['dist/cdn/editorfor.js', 'dist/components/index.d.ts']) {
    assert.ok(existsSync(join(app, 'node_modules/editorfor', file)), file);
  }
});
