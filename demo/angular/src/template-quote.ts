import {JsonPipe} from '@angular/common';
import {Component, CUSTOM_ELEMENTS_SCHEMA} from '@angular/core';
import {FormsModule} from '@angular/forms';
import {EditorforControl} from 'editorfor/angular';
import {checkCustomer} from './check-customer';
import {emptyQuote, orderSchema, savedQuote} from '../../quote/quote';
import {ticks} from './ticks';

@Component({
  selector: 'app-template-quote',
  imports: [EditorforControl, FormsModule, JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './template-quote.html',
})
export class TemplateQuote {
  quote = emptyQuote();
  isLocked = false;
  minimum = '1';
  readonly ticks = ticks();
  readonly validators = [checkCustomer];
  readonly emptyQuote = emptyQuote;
  readonly savedQuote = savedQuote;
  readonly orderSchema = orderSchema;
  readonly titled = (title: string) => ({title});
}
