import {isInteger} from '../primitives/key-of.js';
import {valueAsText, type EnumMember} from './member.js';

/** Arithmetic on flags, whether they travel as bits (`3`) or as names (`"Read, Write"`). */
export interface Flags {
  /** Every member's value that `value` holds, composites too, and then whatever no member explains. */
  split(value: unknown): unknown[];
  /** One value from several. No flags at all is zero, the `None` name, or else `undefined`. */
  combine(values: readonly unknown[]): unknown;
  /** Whether `value` holds all of `flag`. Only zero holds the zero member. */
  has(value: unknown, flag: unknown): boolean;
  /** `value` with `flag` switched. Unknown bits stay; switching the zero member off leaves `undefined`. */
  toggle(value: unknown, flag: unknown): unknown;
}

/** How one way of writing flags maps to bits. */
interface Encoding {
  /** The bits of a value, and the pieces of it that have none. */
  read(value: unknown): [bits: bigint, unknown: unknown[]];
  write(bits: bigint, unknown: unknown[]): unknown;
}

const asNumbers = (values: unknown[]): Encoding => ({
  read: (value) => (isInteger(value) ? [BigInt(value), []] : [0n, [value]]),
  write: (bits) =>
    Number.isSafeInteger(Number(bits)) && !values.some((value) => typeof value === 'bigint')
      ? Number(bits)
      : bits,
});

function asNames(values: unknown[]): Encoding {
  const none = values.find((value) => valueAsText(value).toLowerCase() === 'none');
  const bitAt = (index: number) => 1n << BigInt(index);
  return {
    read(value) {
      let bits = 0n;
      const unknown = [];
      for (const name of typeof value === 'string'
        ? value.split(',').map((piece) => piece.trim())
        : [value]) {
        if (!values.includes(name)) unknown.push(name);
        else if (name !== none) bits |= bitAt(values.indexOf(name));
      }
      return [bits, unknown];
    },
    write: (bits, unknown) =>
      [...values.filter((_, index) => bits & bitAt(index)), ...new Set(unknown)].join(', ') || none,
  };
}

export function flagsOf(members: readonly EnumMember[]): Flags {
  const values: unknown[] = members.map((member) => member.value).filter((value) => value !== null);
  const encoding = (values.every(isInteger) ? asNumbers : asNames)(values);
  const bitsOf = (value: unknown) => encoding.read(value)[0];

  const has = (value: unknown, flag: unknown) => {
    const [bits, unknown] = encoding.read(value);
    const [mask, unknownFlags] = encoding.read(flag);
    if (unknownFlags.length) return unknownFlags.every((piece) => unknown.includes(piece));
    return mask ? (bits & mask) === mask : !bits && !unknown.length;
  };

  const split = (value: unknown) => {
    if (value == null) return [];
    const [bits, unknown] = encoding.read(value);
    const held = values.filter((flag) => has(value, flag));
    const rest = held.reduce((left: bigint, flag) => left & ~bitsOf(flag), bits);
    return [...held, ...(rest ? [encoding.write(rest, [])] : unknown)];
  };

  const combine = (flags: readonly unknown[]) =>
    encoding.write(
      flags.reduce((bits: bigint, flag) => bits | bitsOf(flag), 0n),
      flags.flatMap((flag) => encoding.read(flag)[1]),
    );

  const toggle = (value: unknown, flag: unknown) => {
    const isZero = has(combine([]), flag) && values.includes(flag);
    if (!has(value, flag)) return isZero ? flag : combine([...split(value), flag]);
    return isZero
      ? undefined
      : combine(split(value).filter((held) => held !== flag && !(bitsOf(held) & bitsOf(flag))));
  };

  return {split, combine, has, toggle};
}
