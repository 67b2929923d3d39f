import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {ReactiveQuote} from './reactive-quote';
import {TemplateQuote} from './template-quote';

@Component({
  selector: 'app-root',
  imports: [ReactiveQuote, TemplateQuote],
  template: `
    <nav><a href="/">Reactive forms</a> · <a href="/?ng-model">ngModel</a></nav>
    <h1>Quote</h1>
    @if (usesNgModel) {
      <app-template-quote />
    } @else {
      <app-reactive-quote />
    }
  `,
})
class App {
  readonly usesNgModel = location.search === '?ng-model';
}

bootstrapApplication(App).catch(console.error);
