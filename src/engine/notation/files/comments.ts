import { splitOutsideBrackets } from '../split-items.js';
import { MISSING_VALUE, onlyCell } from './cells.js';
import { isData } from './entry.js';
import { prefixOf } from './line-marks.js';
import { unwrap } from './own-output.js';

/** At the start of a line. `%1 =` is gp's output, and a `*` may be an operator, so its reader decides. */
const WHOLE_LINE = /^\s*(?:%(?!\d+\s*=)%*|\\\\|;+|!|--\s|```\w*|[-=_*]{3,}(?=\s|$))/;
/** `//InputForm=` belongs to Mathematica's label. */
const OPENER = /#+|\/\/(?!\w+Form=)|\(\*(?=\s|$|\p{L})|\/\*/u;
const CLOSERS: Readonly<Record<string, string>> = { '(*': '*)', '/*': '*/' };

/** Whether a comment, or one of its cells, would be read as an input or as the rest of one. */
export function mayBeData(comment: string): boolean {
  const body = comment.replace(/^[-+*/^=&\s]+/, '');
  const cells = splitOutsideBrackets(body, /[,;\t]/).filter((cell) => cell !== body && !/^\s*\d*$/.test(cell));
  return [prefixOf(body)?.rest ?? body, ...cells].some((text) => isData(unwrap(onlyCell(text)).text));
}

/** Parts each line in turn from its comments. */
export class CommentScanner {
  /** The block comment that is open, and its first line. */
  block: { closer: string; line: number } | undefined;

  split(text: string, line: number): { code: string; comments: string[] } {
    if (!this.block && MISSING_VALUE.test(text.trim())) return { code: text, comments: [] };
    if (!this.block && WHOLE_LINE.test(text)) return { code: '', comments: [text.replace(WHOLE_LINE, '')] };
    const comments: string[] = [];
    let [code, rest] = ['', text];
    while (rest !== '') {
      if (this.block) {
        const end = rest.indexOf(this.block.closer);
        comments.push(end < 0 ? rest : rest.slice(0, end));
        if (end < 0) break;
        rest = rest.slice(end + this.block.closer.length);
        this.block = undefined;
      }
      const opener = OPENER.exec(rest);
      code += rest.slice(0, opener?.index);
      if (!opener) break;
      rest = rest.slice(opener.index + opener[0].length);
      const closer = CLOSERS[opener[0]];
      if (!closer) return { code, comments: [...comments, rest] };
      this.block = { closer, line };
    }
    return { code, comments };
  }
}
