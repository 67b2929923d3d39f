import {toSignal} from '@angular/core/rxjs-interop';
import {interval, NEVER} from 'rxjs';

/** Has its component checked ten times a second, which must not disturb typing. `#still` in the address stops it. */
export const ticks = () => toSignal(location.hash === '#still' ? NEVER : interval(100), {initialValue: 0});
