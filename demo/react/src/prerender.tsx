import {readFileSync, writeFileSync} from 'node:fs';
import {renderToString} from 'react-dom/server';
import {Receipt} from './receipt';

const PAGE = 'dist/server.html';

writeFileSync(
  PAGE,
  readFileSync(PAGE, 'utf8').replace('</main>', () => `${renderToString(<Receipt />)}</main>`),
);
