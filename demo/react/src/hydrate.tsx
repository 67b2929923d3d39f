import {hydrateRoot} from 'react-dom/client';
import {Receipt} from './receipt';

hydrateRoot(document.querySelector('#app') as Element, <Receipt />);
