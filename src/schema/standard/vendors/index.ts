import {own} from '../../../primitives/json.js';
import {libraryJsonSchema, standardOf, type Vendor} from '../standard.js';
import {arktype} from './arktype.js';
import {valibot} from './valibot.js';
import {zod} from './zod.js';

/** By the name in `~standard.vendor`. */
const VENDORS: Record<string, Vendor> = {zod, valibot, arktype};

const ANY_OTHER: Vendor = {toJsonSchema: libraryJsonSchema, readIssue: () => ({})};

export const vendorOf = (source: unknown): Vendor =>
  (own(VENDORS, standardOf(source)?.vendor ?? '') as Vendor | undefined) ?? ANY_OTHER;
