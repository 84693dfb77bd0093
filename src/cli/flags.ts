import { InvalidArgumentError, Option } from 'commander';
import type { OptionSpec, OptionSpecs } from '../engine/tasks/option-spec.js';

/** Ranges are the engine's to check. */
function wholeNumber(text: string): number {
  if (!/^\d+(e\d+)?$/i.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function seconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('It must be a positive number of seconds.');
  return Number(text);
}

function flagOf(name: string, spec: OptionSpec): Option {
  const flag = (value: string): Option =>
    new Option(`--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}${value}`, spec.help);
  switch (spec.type) {
    case 'count':
      return flag(' <n>').argParser(wholeNumber);
    case 'choice':
      return flag(` <${spec.noun}>`).choices(spec.choices);
    case 'seconds':
      return flag(' <seconds>').argParser(seconds);
    case 'output':
      return flag(' <file>');
    case 'list':
      return flag(' <list>').argParser((text, earlier?: string) => (earlier ? `${earlier}; ${text}` : text));
    default:
      return flag(spec.type === 'switch' ? '' : ` <${spec.type}>`);
  }
}

export const flagsOf = (specs: OptionSpecs): Option[] =>
  Object.entries(specs).map(([name, spec]) => flagOf(name, spec));

export const jsonFlag = (): Option => new Option('--json', 'print JSON, one object a line');

export const fileFlag = (): Option => new Option('--file <path>', 'read one input a line; - is standard input');

export const checkpointFlag = (): Option =>
  new Option('--checkpoint <file>', 'save the work in this file as it goes, and resume from it');

/** The closing part of a command's help. */
export const examples = (...commands: string[]): string =>
  `\nExamples:\n${commands.map((command) => `  zetamine ${command}`).join('\n')}`;
