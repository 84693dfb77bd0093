import { faultOf } from './cells.js';
import { type Content, type InputLine, isExpression, type Notice, refusal, sidesOf, type Wanted } from './entry.js';

const SHOWN_CHARACTERS = 60;

/** The inputs, refusals and notices that a file has yielded, until they are collected. */
export class Findings {
  hasInput = false;
  isInClosingRules = false;
  /** Prose above the first input. It counts as headings only once an input follows. */
  readonly headings: { line: number; text: string }[] = [];
  private readonly entries: (InputLine | Notice)[] = [];
  private readonly said = new Set<string>();

  constructor(private readonly wanted: Wanted) {}

  collect(): (InputLine | Notice)[] {
    return this.entries.splice(0);
  }

  /** Gives out what is wanted of a line's content. */
  emit(line: number, { text, equals, label, isResult }: Content): void {
    const fault = faultOf(text, label);
    const place = label === undefined ? { line } : { line, label };
    const sides = sidesOf(text);
    if (fault) {
      this.give({ ...place, error: refusal(fault) });
    } else if (this.wanted === 'term') {
      this.give({ ...place, text });
    } else if (this.wanted === 'expression' && this.isInClosingRules) {
      this.noteOnce(line, 'is a closing rule of the table, and is passed over', text);
    } else if (this.wanted === 'expression') {
      const isEquation = sides.length === 2 && !isExpression(text) && sides.every(isExpression);
      if (isEquation) this.noteOnce(line, 'is an equation, of which the left side is taken', text);
      this.give({ ...place, text: isEquation ? sides[0]!.trim() : text });
    } else if (sides.length === 1 && equals === undefined && isResult) {
      this.note(line, 'has no formula to check, and is passed over', text);
    } else {
      this.give({ ...place, text: sides.length === 1 && equals !== undefined ? `${text} = ${equals}` : text });
    }
  }

  give(input: InputLine): void {
    this.passHeadings();
    this.hasInput = true;
    this.entries.push(input);
  }

  passHeadings(): void {
    for (const { line, text } of this.headings.splice(0)) this.note(line, 'is taken as a heading', text);
  }

  readHeadingsAsInputs(): void {
    for (const { line, text } of this.headings.splice(0)) this.emit(line, { text });
  }

  refuse(line: number, message: string): void {
    this.give({ line, error: refusal(message) });
  }

  note(line: number, what: string, text: string): void {
    this.entries.push({ line, notice: `${what}: ${text.slice(0, SHOWN_CHARACTERS)}` });
  }

  /** For a reading that a whole run of lines shares. */
  noteOnce(line: number, what: string, text: string): void {
    if (!this.said.has(what)) this.note(line, `${what}, here and below`, text);
    this.said.add(what);
  }
}
