import {StrictMode} from 'react';
import {createRoot} from 'react-dom/client';
import {HookForm} from './hook-form';
import {Orders} from './orders';
import {Tags} from './tags';

const Page = {'?hook-form': HookForm, '?orders': Orders}[location.search] ?? Tags;

createRoot(document.querySelector('#app') as Element).render(
  <StrictMode>
    <nav>
      <a href="/">Tags</a> · <a href="/?hook-form">react-hook-form</a> · <a href="/?orders">useForm</a> ·{' '}
      <a href="/server.html">Server rendering</a>
    </nav>
    <Page />
  </StrictMode>,
);
