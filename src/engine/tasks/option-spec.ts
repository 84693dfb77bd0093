// What an option may hold. The CLI's flags and the HTTP schemas are made from these descriptions.
import { closestName } from '../support/closest-name.js';
import { InputError } from '../support/errors.js';
import { enforceLimit, type LIMITS } from '../support/limits.js';

export type OptionSpec = { readonly help: string } & (
  | { readonly type: 'count'; readonly least: number; readonly limit?: keyof typeof LIMITS }
  /** `noun` stands for the value in the CLI's help. */
  | { readonly type: 'choice'; readonly choices: readonly string[]; readonly noun: string }
  /** The task that takes `parameters` checks them itself. */
  /** An `output` is a switch that asks for a text in the result. The CLI takes the path to write it to. */
  | { readonly type: 'output' }
  | { readonly type: 'switch' | 'text' | 'list' | 'norm' | 'seconds' | 'parameters' }
);

/** A description of each of the options, and of no other. */
export type OptionSpecs<Options = Record<string, unknown>> = { readonly [Name in keyof Options]-?: OptionSpec };

export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'a list' : 'an object';
}

function refuse(name: string, expected: string, value: unknown): never {
  throw new InputError('option', `The option ${name} must be ${expected}, not ${shown(value)}`);
}

/** A norm given as 1000, "2.5e30" or "10^400", rounded down to an integer. */
export function parseNorm(norm: unknown): bigint {
  const text = typeof norm === 'object' ? '' : String(norm);
  const parts = /^(\d+)(?:\.(\d*))?(?:e\+?(\d+))?$/i.exec(text.trim().replace(/^10\^/, '1e'));
  const expected = 'a number of at least 1, such as 1000000 or 1e30';
  if (!parts) refuse('maxNorm', expected, norm);
  const [, whole = '', fraction = '', exponent = '0'] = parts;
  enforceLimit('digits', whole.length + fraction.length + Number(exponent) - 1, 'The option maxNorm');
  const value = (BigInt(whole + fraction) * 10n ** BigInt(exponent)) / 10n ** BigInt(fraction.length);
  return value >= 1n ? value : refuse('maxNorm', expected, norm);
}

const isText = (value: unknown): boolean => typeof value === 'string' || typeof value === 'bigint';

function checkOption(name: string, value: unknown, spec: OptionSpec): void {
  if (spec.type === 'count') {
    const isCount = typeof value === 'number' && Number.isInteger(value) && value >= spec.least;
    if (!isCount) refuse(name, `a whole number of at least ${spec.least}`, value);
    // A polynomial has one more coefficient than its degree.
    if (spec.limit) enforceLimit(spec.limit, name === 'degree' ? value + 1 : value, `The option ${name}`);
  } else if (spec.type === 'choice') {
    if (!spec.choices.some((choice) => choice === value)) refuse(name, `one of ${spec.choices.join(', ')}`, value);
  } else if (spec.type === 'norm') {
    parseNorm(value);
  } else if (spec.type === 'seconds') {
    if (typeof value !== 'number' || !(value > 0)) refuse(name, 'a positive number of seconds', value);
  } else if (spec.type === 'list') {
    if (![value].flat().every(isText)) refuse(name, 'a text or a list of texts', value);
  } else if (spec.type === 'switch' || spec.type === 'output') {
    if (typeof value !== 'boolean') refuse(name, 'true or false', value);
  }
}

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isStore = (value: unknown): boolean => isFunction(Object(value).read) && isFunction(Object(value).write);

/** The options that are no JSON, and that every task takes. */
const LIVE_OPTIONS: Readonly<Record<string, readonly [expected: string, fits: (value: unknown) => boolean]>> = {
  signal: ['an AbortSignal', (value) => typeof value === 'object'],
  onProgress: ['a function', isFunction],
  onCertificate: ['a function', isFunction],
  store: ['an object with read and write', isStore],
  checkpoint: ['a path, or an object with read and write', (value) => typeof value === 'string' || isStore(value)],
  journal: ['an open checkpoint', (value) => isFunction(Object(value).slot)],
};

/** Refuses a value that its option cannot take. It gives a note for each option that is not described at all. */
export function checkOptions(options: object, specs: OptionSpecs): string[] {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new InputError('option', `The options must be an object, not ${shown(options)}`);
  }
  const given = new Map<string, unknown>(Object.entries(options).filter(([, value]) => value !== undefined));
  const notes: string[] = [];
  for (const [name, value] of given) {
    if (Object.hasOwn(specs, name)) checkOption(name, value, specs[name]!);
    else if (Object.hasOwn(LIVE_OPTIONS, name)) {
      const [expected, fits] = LIVE_OPTIONS[name]!;
      if (value !== null && !fits(value)) refuse(name, expected, value);
    } else {
      const closest = closestName(name, Object.keys(specs));
      notes.push(`The unknown option ${shown(name)} was ignored.${closest ? ` Did you mean "${closest}"?` : ''}`);
    }
  }
  const [digits, maxDigits] = [given.get('digits'), given.get('maxDigits')];
  if (Number(digits) > Number(maxDigits)) refuse('maxDigits', `at least the ${digits} digits to start from`, maxDigits);
  return notes;
}
