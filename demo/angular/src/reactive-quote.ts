import {JsonPipe} from '@angular/common';
import {Component, CUSTOM_ELEMENTS_SCHEMA, signal} from '@angular/core';
import {FormControl, FormGroup, ReactiveFormsModule} from '@angular/forms';
import type {SchemaErrorEvent} from 'editorfor';
import {EditorforControl} from 'editorfor/angular';
import {checkCustomer} from './check-customer';
import {emptyQuote, orderSchema, savedQuote, type Order} from '../../quote/quote';
import {ticks} from './ticks';

@Component({
  selector: 'app-reactive-quote',
  imports: [EditorforControl, JsonPipe, ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './reactive-quote.html',
})
export class ReactiveQuote {
  readonly form = new FormGroup({
    price: new FormControl<string | null>(null),
    priority: new FormControl<number | null>(null),
    channels: new FormControl<string[]>([]),
    gift: new FormControl<boolean | null>(null),
    order: new FormControl<Order | null>({}),
  });
  readonly ticks = ticks();
  readonly notice = signal('');
  readonly minimum = signal('1');
  readonly schemaRef = signal<string | undefined>(undefined);
  readonly serverErrors = signal<object | undefined>(undefined);
  readonly validators = [checkCustomer];
  readonly emptyQuote = emptyQuote;
  readonly savedQuote = savedQuote;
  readonly orderSchema = orderSchema;
  readonly titled = (title: string) => ({title});

  onSchemaError({detail}: SchemaErrorEvent): void {
    this.notice.set(detail.message);
  }
}
