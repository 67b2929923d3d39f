<script>
  import {createFormValidator} from '@sjsf/ajv8-validator';
  import {theme} from '@sjsf/basic-theme';
  import {BasicForm, createForm, getValueSnapshot, hasErrors, ON_CHANGE, ON_INPUT} from '@sjsf/form';
  import '@sjsf/form/fields/extra/enum-include';
  import {createFormIdBuilder} from '@sjsf/form/id-builders/modern';
  import {createFormMerger} from '@sjsf/form/mergers/modern';
  import {resolver} from '@sjsf/form/resolvers/compat';
  import {translation} from '@sjsf/form/translations/en';

  const {schema, initialValue} = $props();
  const form = createForm({
    theme,
    schema,
    initialValue,
    resolver,
    translation,
    merger: createFormMerger,
    validator: createFormValidator,
    idBuilder: createFormIdBuilder,
    fieldsValidationMode: ON_INPUT | ON_CHANGE,
    fieldsValidationDebounceMs: 0,
  });

  export const value = () => getValueSnapshot(form);
  export const isValid = () => !hasErrors(form);
</script>

<BasicForm {form} />
