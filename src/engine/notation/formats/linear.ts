// The printer for every format that writes an expression on one line, with + - * / ^ and brackets.

import type { TypedDecimal } from '../../arithmetic/decimal-input.js';
import { spellConstant } from '../../constants/constant.js';
import type { Format } from '../../constants/descriptor.js';
import { definitionOf, orderOf, psiOverHurwitz } from '../definitions.js';
import {
  call,
  complexExpression,
  type Expression,
  type ExpressionOf,
  type FunctionName,
  integer,
  nodesOf,
  type Part,
  scaled,
} from '../expression.js';
import { exactPower, exactProduct } from './python.js';

/** How one system spells what is not arithmetic. */
export interface Dialect {
  readonly format: Format;
  decimal(value: TypedDecimal): string;
  readonly imaginaryUnit: string;
  /** Round the arguments of a function, and round a list. */
  readonly brackets: readonly [call: string, list: string];
  /** What has no name here is written by its definition. */
  readonly names: Readonly<
    Partial<Record<FunctionName | 'harmonic' | 'iterated', string>> & Record<'Li' | 'polylog', string>
  >;
  /** Sums and integrals are written as typed. Otherwise their expansion is. */
  readonly keepsSums?: boolean;
  /** Powers are written **, and arithmetic on plain integers may give a float. */
  readonly isPython?: boolean;
}

/** The names that a dialect spells as the tree does. */
export const namedAsHere = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name, name]));

/** Terms with signs between them. */
export function joinTerms(parts: readonly Part[], print: (term: Expression) => string): string {
  const signs = (place: number): readonly [string, string] => (place === 0 ? ['', '-'] : [' + ', ' - ']);
  return parts.map(({ value, inverse }, place) => signs(place)[inverse ? 1 : 0] + print(value)).join('');
}

/** Short sums in a subscript, an argument of H or a bound go without spaces. */
export const tight = (printed: string): string => printed.replace(/ ([+-]) /g, '$1');

const COMPOUND: readonly Expression['kind'][] = ['addition', 'product', 'power'];

export class LinearPrinter {
  constructor(private readonly dialect: Dialect) {}

  print(expression: Expression): string {
    const node = this.inDialect(expression);
    switch (node.kind) {
      case 'integer':
        return String(node.value);
      case 'decimal':
        return this.dialect.decimal(node.value);
      case 'constant':
        return spellConstant(node.constant, this.dialect.format);
      case 'starSum':
        return `zstar(${node.index.join(',')})`;
      case 'imaginaryUnit':
        return this.dialect.imaginaryUnit;
      case 'infinity':
        return 'oo';
      case 'series':
        return this.printSeries(node);
      case 'integral':
        return `int(${this.print(node.integrand)}, ${this.printRange(node)})`;
      case 'expanded':
        return this.print(node);
      case 'variable':
        return node.name;
      case 'harmonic':
        return `H(${tight(this.print(node.argument))}${node.order === 1 ? '' : `,${node.order}`})`;
      case 'polylog':
        return this.printPolylog(node);
      case 'iterated':
        return this.printIterated(node);
      case 'addition':
        return joinTerms(node.parts, (term) => this.enclose(term, ['addition']));
      case 'product':
        return this.printProduct(node.parts);
      case 'power':
        return this.printPower(this.enclose(node.base, COMPOUND), this.enclose(node.exponent, COMPOUND));
      case 'call':
        return this.printCall(node);
    }
  }

  private inDialect(node: Expression): Expression {
    if (node.kind === 'expanded') return this.dialect.keepsSums ? node.source : complexExpression(node.formula);
    // gp's psi takes no order.
    if (node.kind === 'call' && node.name === 'psi' && this.dialect.format === 'gp' && orderOf(node) > 0) {
      return scaled(psiOverHurwitz(orderOf(node)), call('hurwitz', integer(orderOf(node) + 1), node.args[1]!));
    }
    const name = node.kind === 'call' ? node.name : node.kind;
    const definition = name in this.dialect.names ? undefined : definitionOf(node);
    return definition ? this.inDialect(definition) : node;
  }

  /** In brackets, if it is of one of the kinds. */
  private enclose(expression: Expression, kinds: readonly Expression['kind'][]): string {
    const node = this.inDialect(expression);
    return kinds.includes(node.kind) ? `(${this.print(node)})` : this.print(node);
  }

  private printProduct(parts: readonly Part[]): string {
    const factors = parts.map(({ value, inverse }, place) => {
      const operator = place === 0 ? '' : inverse ? '/' : '*';
      return operator + this.enclose(value, ['addition', 'product']);
    });
    return this.dialect.isPython ? exactProduct(factors) : factors.join('');
  }

  private printPower(base: string, exponent: string): string {
    return this.dialect.isPython ? exactPower(base, exponent) : `${base}^${exponent}`;
  }

  private printRange({ variable, from, to }: ExpressionOf<'series' | 'integral'>): string {
    return `${variable}=${tight(this.print(from))}..${tight(this.print(to))}`;
  }

  /** Of n=1..oo, what is not the default. */
  private printSeries(node: ExpressionOf<'series'>): string {
    const range = this.printRange(node).replace(/(?<!-oo)\.\.oo$/, '');
    const isAlone = nodesOf(node.term).every(({ kind }) => kind !== 'series' && kind !== 'integral');
    return `sum(${this.print(node.term)}${range === 'n=1' && isAlone ? '' : `, ${range}`})`;
  }

  private apply(name: string, ...args: string[]): string {
    const [open, close] = this.dialect.brackets[0];
    return `${name}${open}${args.join(',')}${close}`;
  }

  /** FORM has no lists, and takes their items as arguments. */
  private list(items: readonly (string | number)[]): string {
    const [open = '', close = ''] = this.dialect.brackets[1];
    return `${open}${items.join(',')}${close}`;
  }

  private printPolylog({ orders, points }: ExpressionOf<'polylog'>): string {
    const printed = points.map((point) => this.print(point));
    if (orders.length === 1) return this.apply(this.dialect.names.Li, `${orders[0]}`, printed[0]!);
    return this.apply(this.dialect.names.polylog, this.list(orders), this.list(printed));
  }

  private printIterated({ letters, end }: ExpressionOf<'iterated'>): string {
    const printed = letters.map((letter) => this.print(letter));
    if (this.dialect.keepsSums) return `G(${printed.join(',')};${this.print(end)})`;
    return this.apply(this.dialect.names.iterated!, this.list(printed), this.print(end));
  }

  private printCall({ name, args }: ExpressionOf<'call'>): string {
    const spelling = this.dialect.names[name]!;
    const printed = args.map((arg) => this.print(arg));
    if (name === 'psi' && printed[0] === '0' && !this.dialect.isPython) printed.shift();
    if (!spelling.startsWith('!')) return this.apply(spelling, ...printed);
    return (/^\d+$/.test(printed[0]!) ? printed[0] : `(${printed[0]})`) + spelling;
  }
}
