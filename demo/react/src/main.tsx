import {StrictMode} from 'react';
import {createRoot} from 'react-dom/client';
import {HookForm} from './hook-form';
import {Tags} from './tags';

createRoot(document.querySelector('#app') as Element).render(
  <StrictMode>
    <nav>
      <a href="/">Tags</a> · <a href="/?hook-form">react-hook-form</a> ·{' '}
      <a href="/server.html">Server rendering</a>
    </nav>
    {location.search === '?hook-form' ? <HookForm /> : <Tags />}
  </StrictMode>,
);
