// With no build to link them, Angular's own packages and our directive are compiled as they load.
import '@angular/compiler';

export * from './angular.js';
