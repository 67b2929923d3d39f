import type {PropertyDeclarations} from 'lit';
import type {Field} from '../../src/schema/field.js';
import {readField} from '../../src/schema/read-field.js';
import type {SchemaNode} from '../../src/schema/documents/schema-node.js';
import {SchemaElement} from '../internal/base/schema-element.js';
import {baseStyles} from '../internal/dom/styles.js';
import {FormController} from '../internal/render/form-controller.js';
import {StyleRoot} from '../internal/render/style-root.js';
import type {Templates} from '../internal/render/template.js';
import {displayModes} from '../templates/display/index.js';
import {displayStyles} from '../templates/display/styles.js';
import {tableStyles} from '../templates/display/table.js';

/**
 * A model as text to read.
 *
 * @tag model-display
 * @slot - The page's own layout, with a `<model-field>` for each property that it shows.
 * @csspart list - A description list.
 * @csspart entry - A term with its value.
 * @csspart nested - An entry that holds an object or a list of objects.
 * @csspart term - A property's label.
 * @csspart value - A value.
 * @csspart text - A value's text.
 * @csspart empty - The dash that stands for no value.
 * @csspart link - A web, email or telephone link.
 * @csspart color - The swatch before a colour.
 * @csspart html - Sanitized markup.
 * @csspart named - The properties of one `x-group`.
 * @csspart legend - A group's name.
 * @csspart items - A list.
 * @csspart item - An item of a list.
 * @csspart card - An item that is an object or a list.
 * @csspart scroller - What a wide table scrolls in.
 * @csspart table - The `table` template.
 * @csspart readout - A table that is only read.
 * @cssprop --ef-content-visibility - `visible` lays out the fields that are off screen too, in a model of over 200.
 */
export class ModelDisplay<Value = unknown> extends SchemaElement {
  static override properties: PropertyDeclarations = {
    lightDom: {attribute: 'light-dom', type: Boolean, reflect: true},
    templates: {attribute: false},
    defaultValue: {attribute: 'value', noAccessor: true},
    value: {attribute: false, noAccessor: true},
  };

  /** Renders into the page's own DOM, where its CSS reaches. Read when first connected. */
  declare lightDom: boolean;
  /** Templates for this element alone, by name. */
  declare templates: Templates | undefined;

  readonly #styles = new StyleRoot(this, [baseStyles, displayStyles, tableStyles]);
  /** @internal */
  readonly controller: FormController = new FormController(this, {
    styles: this.#styles,
    mode: 'display',
    modes: displayModes,
    onChange: () => this.requestUpdate(),
  });

  constructor() {
    super();
    this.lightDom = false;
  }

  /** The model. */
  get value(): Value {
    this.controller.holder.update();
    return this.controller.holder.value as Value;
  }

  set value(value: Value | null | undefined) {
    this.controller.holder.setValue({value}, 'load');
    if (!this.controller.engine) this.requestUpdate();
  }

  /** The JSON of the model that is shown until the `value` property is set. It can also be set to the model itself. */
  get defaultValue(): string | undefined {
    return this.controller.holder.defaultText;
  }

  set defaultValue(value: string | Value | null | undefined) {
    this.controller.holder.setDefault(value);
    this.requestUpdate();
  }

  /** @internal */
  renderNow(): void {
    if (this.isConnected) this.performUpdate();
  }

  /** @internal */
  protected override readField(root: SchemaNode): Field {
    return readField([root]);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return this.#styles.create(this.lightDom);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.controller.rendered();
    return super.getUpdateComplete();
  }

  /** @internal */
  protected override willUpdate(): void {
    this.controller.holder.update();
  }

  protected override render(): unknown {
    return this.controller.render();
  }
}
