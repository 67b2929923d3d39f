import {useField, type FieldState, type Form} from 'editorfor/react';
import {memo, useId} from 'react';

function Input({field}: {field: FieldState}) {
  const id = useId();
  const common = {id, onBlur: field.blur, 'aria-invalid': !!field.error, 'aria-describedby': `${id}-error`};
  return (
    <div data-path={field.pointer}>
      <label htmlFor={id}>{field.label}</label>
      {field.field.kind === 'boolean' ? (
        <input
          {...common}
          type="checkbox"
          checked={!!field.value}
          onChange={({target}) => field.choose(target.checked)}
        />
      ) : (
        <input
          {...common}
          type={field.input.type}
          inputMode={field.input.inputMode}
          readOnly={field.readonly}
          value={field.inputText}
          onChange={({target, nativeEvent}) => field.setText(target.value, nativeEvent as InputEvent)}
        />
      )}
      <p id={`${id}-error`} role="alert">
        {field.error}
      </p>
    </div>
  );
}

const Action = ({label, run}: {label: string; run: () => unknown}) => (
  <button type="button" onClick={() => run()}>
    {label}
  </button>
);

function Group({form, field}: {form: Form; field: FieldState}) {
  return (
    <fieldset data-path={field.pointer}>
      <legend>{field.label}</legend>
      {field.branches.length > 0 && (
        <select
          aria-label={field.label}
          value={field.branch}
          onChange={({target}) => field.selectBranch(target.selectedIndex)}
        >
          {field.branches.map(({label}, index) => (
            <option key={label} value={index}>
              {label}
            </option>
          ))}
        </select>
      )}
      {field.childPointers.map((pointer) => (
        <Field key={pointer} form={form} pointer={pointer} />
      ))}
      {field.actions.add && <Action label="Add" run={field.add} />}
      {field.actions.removeSelf && <Action label={`Remove ${field.label}`} run={field.removeSelf} />}
      {field.removed && <Action label="Undo" run={field.undoRemove} />}
      <p role="alert">{field.error}</p>
    </fieldset>
  );
}

/** Any field of a form. A keystroke renders the field that was typed in, and the groups around it. */
export const Field = memo(function Field({form, pointer}: {form: Form; pointer: string}) {
  const field = useField(form, pointer);
  if (!field || field.place === 'tag') return null;
  return field.isGroup ? <Group form={form} field={field} /> : <Input field={field} />;
});
