import { enforceLimit } from '../../support/limits.js';
import type { WorkBudget } from '../../support/work-budget.js';
import type { Expression } from '../expression.js';
import { Cursor, OPENING_BRACKET } from './cursor.js';
import { rewrite } from './rewrite.js';

export interface ParseOptions {
  /** `ascending` reads indices innermost first. Left out, it is `descending`, and Sage's `Multizeta` is refused. */
  readonly order?: 'descending' | 'ascending';
  /** Every decimal counts as rounded, however short, unless it stands in a sum or an integral. */
  readonly isRounded?: boolean;
  /** What the user's own names stand for. */
  readonly names?: ReadonlyMap<string, Expression>;
}

/** A name as it was typed, and where. */
export interface Name {
  readonly text: string;
  readonly position: number;
}

/** The variable of a sum or an integral. */
export interface Scope {
  readonly kind: 'series' | 'integral';
  /** Its name in the tree. */
  readonly name: string;
  /** The letter typed for it. Unless the range has declared one, it is the first free letter. */
  letter?: string;
  readonly isDeclared: boolean;
  /** The start of a sum. */
  from?: Expression;
  /** It is written with a sign and a differential. */
  hasDifferential?: boolean;
}

/** The state of one reading, and the rules of the grammar that the others call back into. */
export abstract class Reader extends Cursor {
  /** Whether the text is LaTeX, where a script without braces is one character. */
  readonly isLatex: boolean;
  /** The sums and integrals that are being read, outermost first. */
  readonly scopes: Scope[] = [];
  /** A "|" is open in the present brackets, so the next one after an operand closes it. */
  isInBars = false;
  private depth = 0;

  constructor(
    text: string,
    readonly options: ParseOptions,
    readonly budget: WorkBudget,
  ) {
    super(rewrite(text, budget));
    this.isLatex = /[\\$]/.test(text);
  }

  /** Runs `read` so many levels deeper. */
  nested<T>(levels: number, read: () => T): T {
    this.depth += levels;
    enforceLimit('nesting', this.depth, 'This input', this.position);
    const result = read();
    this.depth -= levels;
    return result;
  }

  override bracketed<T>(read: () => T): T {
    return this.enclosed(false, () => super.bracketed(read));
  }

  /** Runs `read` a level deeper, between bars or not. */
  enclosed<T>(isInBars: boolean, read: () => T): T {
    const before = this.isInBars;
    this.isInBars = isInBars;
    const result = this.nested(1, read);
    this.isInBars = before;
    return result;
  }

  /** Brackets round any number of items, with commas between them. */
  list<T>(readItem: () => T): T[] {
    return this.bracketed(() => {
      const items: T[] = [];
      if (this.sees(/[)\]}]/y)) return items;
      do items.push(readItem());
      while (this.accept(/,/y));
      return items;
    });
  }

  abstract expression(): Expression;
  /** A number, a bracket, or a name with its arguments. */
  abstract operand(): Expression;
  abstract hideStrayBraces(): void;
  abstract isName(word: string): boolean;
  abstract isFunction(word: string): boolean;

  /** The argument of a LaTeX command or script, where a digit stands alone: \frac12. */
  argument(): Expression {
    const position = this.position;
    const digit = this.accept(/\d/y);
    if (digit) return { kind: 'integer', value: BigInt(digit), position };
    return this.sees(OPENING_BRACKET) ? this.operand() : this.nested(1, () => this.operand());
  }
}
