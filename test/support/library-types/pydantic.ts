import recorded from './pydantic.json';

/** The rows of pydantic.json, in the form of `TYPES`. pydantic has a verdict only on what it was shown. */
export const PYDANTIC_TYPES = recorded.types.map(({name, schema, samples, verdicts, steps}) => ({
  library: 'pydantic',
  name: `${name} in pydantic`,
  schema,
  samples,
  steps,
  gives: samples[0],
  accepts: ({it}) => verdicts[samples.findIndex((sample) => JSON.stringify(sample) === JSON.stringify(it))],
}));
