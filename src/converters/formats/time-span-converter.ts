import type {Field} from '../../schema/field.js';
import type {ConverterOptions} from '../base-converter.js';
import {asText, type Converter} from '../converter.js';
import {explainDate} from '../date-converter.js';
import {unparsable} from '../read-number.js';
import {type Composite, without, writeComposite} from './composite.js';
import type {TimeSpanFormat} from './time-span-formats.js';
import {constantText, isoText, readTimeSpan, type TimeSpan} from './time-span.js';

/** What NSwag and Swashbuckle call a `TimeSpan`. Microsoft's generator gives it a pattern and no format. */
const TIME_SPAN_FORMATS = ['duration', 'time-span', 'date-span', undefined];

export const mayHoldTimeSpan = ({format}: Field): boolean => TIME_SPAN_FORMATS.includes(format);

const isSame = (a: TimeSpan | undefined, b: TimeSpan | undefined) =>
  !!a && !!b && constantText(a) === constantText(b);

const isIso = (value: unknown) => /^-?P/.test(asText(value));

/** The converter of text that holds a length of time. An edit keeps the notation of the loaded value. */
export function timeSpanConverter(
  {format, formatInEdit}: Field,
  {language, loaded}: ConverterOptions,
  base: Converter,
  composite: Composite<TimeSpanFormat | undefined>,
): Converter {
  const display = (value: unknown) => {
    const span = readTimeSpan(value);
    return span ? writeComposite(composite, (item) => item?.write(span) ?? asText(value)) : asText(value);
  };
  if (!formatInEdit) return {...base, display};

  const {items, texts} = composite;
  const readFormatted = items.length === 1 ? items[0]?.read : undefined;
  const read = (text: string) => {
    const bare = without(text, texts[0], texts.at(-1)).trim();
    return readFormatted?.(bare) ?? readTimeSpan(text.trim()) ?? readTimeSpan(bare);
  };
  const edit = (value: unknown) => {
    const span = readTimeSpan(value);
    // A format such as `dd\:hh\:mm` gives the stored text another meaning, which leaves ISO 8601.
    const candidates = span ? [display(value), asText(value), isoText(span)] : [];
    return candidates.find((text) => isSame(read(text), span)) ?? asText(value);
  };
  return {
    ...base,
    format: display,
    display,
    edit,
    parse(text) {
      if (!text.trim()) return {ok: true, value: null};
      const span = read(text);
      // The schema judges `P1M`, and any text of a field that names no format.
      if (!span) return !format || isIso(text) || text === loaded ? base.parse(text) : unparsable('invalid');
      if (isSame(span, readTimeSpan(loaded))) return {ok: true, value: loaded};
      return {ok: true, value: isIso(loaded) ? isoText(span) : constantText(span)};
    },
    explain() {
      const examples = ['01:30:00', '00:01:30', '2.00:00:00'];
      const example = examples.find((value) => edit(value) === display(value)) ?? examples[0];
      return explainDate('time', language, edit(example));
    },
  };
}
