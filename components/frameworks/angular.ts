import * as core from '@angular/core';
import {
  NG_ASYNC_VALIDATORS,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type AbstractControl,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import {Observable} from 'rxjs';
import type {FormControl} from '../internal/base/form-control.js';
import {errorsOf, isWaiting} from './angular-errors.js';
import '../index.js';

type Control = FormControl & {value: unknown; formResetCallback(): void};

/**
 * Ties `ngModel`, `formControl` and `formControlName` to the four controls: the value, the disabled and touched
 * states, and the element's validity.
 */
export class EditorforControl implements ControlValueAccessor, Validator {
  readonly #element = core.inject<core.ElementRef<Control>>(core.ElementRef).nativeElement;
  readonly #view = core.inject(core.ChangeDetectorRef);
  #control: AbstractControl | undefined;
  #onChange: ((value: unknown) => void) | undefined;
  #onTouched: (() => void) | undefined;
  #onValidityChange: (() => void) | undefined;
  #onResult: (() => void) | undefined;
  /** The validity that the form last heard of. */
  #reported: string | undefined;
  #wasUsed = false;

  constructor() {
    const element = this.#element;
    // On a server the element is a bare tag.
    if (!element.addController) return;
    const renderer = core.inject(core.Renderer2);
    const controller = {hostUpdated: () => this.#followValidity()};
    element.addController(controller);
    const listeners = [
      renderer.listen(element, 'input', (event: Event) => this.#onInput(event), {capture: true}),
      renderer.listen(element, 'focusout', (event: FocusEvent) => this.#onFocusOut(event)),
    ];
    core.inject(core.DestroyRef).onDestroy(() => {
      element.removeController(controller);
      for (const stop of listeners) stop();
    });
  }

  writeValue(value: unknown): void {
    // Angular's reset only writes a value, which would leave unreadable text and shown errors in place.
    const isReset = this.#control?.pristine && this.#control.untouched;
    if (
      isReset &&
      (this.#wasUsed || (this.#element.willValidate && this.#element.matches(':state(user-invalid)')))
    ) {
      this.#wasUsed = false;
      this.#element.formResetCallback();
    }
    this.#element.value = value;
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.#onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.#onTouched = onTouched;
  }

  registerOnValidatorChange(onValidityChange: () => void): void {
    this.#onValidityChange = onValidityChange;
  }

  setDisabledState(disabled: boolean): void {
    this.#element.disabled = disabled;
    // Angular validates a control before it enables the element.
    if (!disabled) this.#followValidity();
  }

  validate(control: AbstractControl): ValidationErrors | null {
    this.#control = control;
    this.#reported = this.#validity;
    return errorsOf(this.#element);
  }

  get #validity(): string {
    return JSON.stringify([errorsOf(this.#element), isWaiting(this.#element)]);
  }

  #onInput({target}: Event): void {
    // The page's own controls within a `<model-editor>` send their events through it.
    if (target !== this.#element) return;
    this.#wasUsed = true;
    this.#onChange?.(this.#element.value);
    // With `updateOn`, the form validates when it takes the value, and not before.
    if (this.#reported) this.#reported = this.#validity;
    this.#view.markForCheck();
  }

  #onFocusOut({relatedTarget}: FocusEvent): void {
    if (this.#element.contains(relatedTarget as Node | null)) return;
    this.#wasUsed = true;
    this.#onTouched?.();
    this.#view.markForCheck();
  }

  /** Validity also changes with no edit: a limit is bound anew, a schema loads, or a validator's result comes. */
  #followValidity(): void {
    if (!this.#reported || !this.#control?.enabled) return;
    const validity = this.#validity;
    const onResult = isWaiting(this.#element) ? undefined : this.#onResult;
    if (validity === this.#reported && !onResult) return;
    this.#reported = validity;
    (onResult ?? this.#onValidityChange)?.();
    this.#view.markForCheck();
  }

  /** Keeps the form `PENDING` while the element waits. A promise would make it so after every edit. */
  readonly #validateAsync = () =>
    new Observable<ValidationErrors | null>((subscriber) => {
      const emitResult = () => {
        subscriber.next(errorsOf(this.#element));
        subscriber.complete();
      };
      if (isWaiting(this.#element)) this.#onResult = emitResult;
      else emitResult();
      return () => {
        if (this.#onResult === emitResult) this.#onResult = undefined;
      };
    });

  // These two are a directive in Angular's partial-compilation format, which every published library ships and an
  // app's build links. They stand in for `@Directive`, so that building this package needs no Angular compiler.
  // The linker requires `minVersion`, which Angular's typings leave out.

  static ɵfac = core.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '21.0.0',
    ngImport: core,
    type: EditorforControl,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  } as Parameters<typeof core.ɵɵngDeclareFactory>[0]) as core.ɵɵFactoryDeclaration<EditorforControl, never>;

  /* eslint-disable @typescript-eslint/no-empty-object-type -- The compiler reads the inputs and outputs as literals. */
  static ɵdir: core.ɵɵDirectiveDeclaration<
    EditorforControl,
    'bool-toggle, currency-input, enum-select, model-editor',
    never,
    {},
    {},
    never,
    never,
    true,
    never
  > = core.ɵɵngDeclareDirective({
    minVersion: '14.0.0',
    version: '21.0.0',
    ngImport: core,
    type: EditorforControl,
    isStandalone: true,
    selector: 'bool-toggle, currency-input, enum-select, model-editor',
    providers: [
      {provide: NG_VALUE_ACCESSOR, useExisting: EditorforControl, multi: true},
      {provide: NG_VALIDATORS, useExisting: EditorforControl, multi: true},
      {
        provide: NG_ASYNC_VALIDATORS,
        useFactory: () => core.inject(EditorforControl).#validateAsync,
        multi: true,
      },
    ],
  } as Parameters<typeof core.ɵɵngDeclareDirective>[0]);
}
