// Turns the lines of a file into inputs. A line that could be data is read, refused, or named in a notice.
import { InputError } from '../../support/errors.js';
import { type Columns, columnsOf, isColumnName, labelledCell, onlyCell } from './cells.js';
import { CommentScanner, mayBeData } from './comments.js';
import { LineDecoder } from './decode.js';
import { type Content, type InputLine, isData, type Notice, refusal, type Wanted } from './entry.js';
import { Findings } from './findings.js';
import { BULLET, continues, ENDS_IN_OPERATOR, isHeading, isSentence, type Placed, prefixOf } from './line-marks.js';
import {
  amend,
  CLOSING_RULES,
  INSTANCE_HEADING,
  isFrame,
  KNOWN_REMARK,
  readJson,
  STATEMENT,
  unreducedRow,
  unwrap,
} from './own-output.js';

const INVISIBLE = /[\ufeff\u200b\u2060]/g;

/** The latest input, which the next line may still add to. */
interface Draft extends Placed, Content {
  line: number;
  bullet?: string;
  /** How it ends, if that promises more. */
  open?: 'backslash' | 'operator';
  /** It was given out during a pause. */
  isReleased?: boolean;
}

/** Each method returns what has become certain since the last call, in the order of the file. */
export class InputReader {
  private readonly decoder = new LineDecoder();
  private readonly comments = new CommentScanner();
  private readonly found: Findings;
  private line = 0;
  private draft: Draft | undefined;
  private columns: Columns | undefined;
  /** Within the general statement that `compendium` prints above an instance. */
  private isInStatement = false;

  constructor(private readonly wanted: Wanted) {
    this.found = new Findings(wanted);
  }

  push(bytes: Uint8Array): (InputLine | Notice)[] {
    for (const text of this.decoder.lines(bytes)) this.take(text);
    return this.found.collect();
  }

  /** Nothing more has come, and the writer may be waiting for an answer: gives out what looks whole. */
  pause(): (InputLine | Notice)[] {
    if (!this.draft?.open) this.release();
    if (!this.found.headings.some(({ text }) => isColumnName(text))) this.found.readHeadingsAsInputs();
    return this.found.collect();
  }

  end(): (InputLine | Notice)[] {
    for (const text of this.decoder.lines()) this.take(text);
    this.release();
    this.found.readHeadingsAsInputs();
    if (this.comments.block) this.found.refuse(this.comments.block.line, 'The comment that opens here is never closed');
    return this.found.collect();
  }

  private take(raw: string): void {
    const line = ++this.line;
    try {
      this.readLine(raw.replace(INVISIBLE, '').replace('\u001a', ''));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.close();
      this.found.give({ line, error });
    }
  }

  private readLine(raw: string): void {
    if (raw.includes('\0')) throw refusal('The line has a NUL byte');
    if (!this.comments.block && this.readRecord(raw)) return;
    const { code, comments } = this.comments.split(raw, this.line);
    for (const comment of comments) this.readComment(comment.trim());
    // Mathematica's terminal marks a continued line with ">".
    const marked = this.draft?.open ? code.replace(/^>\s*/, '') : code.replace(/^>(?=\s+[-+*/] )/, ' ');
    const text = marked.trim();
    if (onlyCell(text) === '') return;
    const placed = { text, indent: marked.search(/\S/) };
    if (this.draft?.open) this.extend(this.draft, text);
    else if (!this.readWords(placed)) this.readFormula(placed);
  }

  /** Reads a line in which `#` and the like are no comments: JSON, a row under a header, or a frame. */
  private readRecord(raw: string): boolean {
    const text = raw.trim();
    if (/^\{\s*"/.test(text)) {
      this.close();
      for (const content of readJson(text, this.wanted)) this.found.emit(this.line, content);
    } else if (isFrame(text)) {
      this.close();
      this.found.isInClosingRules = CLOSING_RULES.test(text);
    } else {
      // A label may begin as a comment does: "#1,pi".
      const isComment =
        /^(?:#|\/\/|%|```|---|===)/.test(text) && (/^\W+ /.test(text) || this.columns?.fits(raw) === false);
      return onlyCell(text) !== '' && !isComment && this.readRow(raw);
    }
    return true;
  }

  private readRow(raw: string): boolean {
    const isAtTop = !this.found.hasInput && !this.draft;
    const columns = isAtTop ? columnsOf(raw, this.wanted) : undefined;
    if (columns) {
      this.columns = columns;
      this.found.passHeadings();
      this.found.note(this.line, `is taken as a header, with the inputs under "${columns.name}"`, raw);
      return true;
    }
    // The header was only a title with a comma, such as "Sums, by weight".
    if (isAtTop && !this.columns?.fits(raw)) this.columns = undefined;
    const content = this.columns?.row(raw);
    if (content && content.text === this.columns?.name) this.found.note(this.line, 'is taken as a heading', raw);
    else if (content) this.found.emit(this.line, content);
    return content !== undefined;
  }

  private readComment(comment: string): void {
    const row = unreducedRow(comment);
    if (row) {
      this.close();
      this.found.emit(this.line, row);
      return;
    }
    if (mayBeData(comment)) this.found.note(this.line, 'has a comment that could be data, and is passed over', comment);
  }

  /** Reads a line of words: a remark under a result, a comment of FORM, or a heading. False if it is none. */
  private readWords({ text, indent }: Placed): boolean {
    const { draft, line } = this;
    const amended = draft && indent > 0 ? amend(draft, text, this.wanted) : undefined;
    const starred = indent === 0 ? /^\*\s+(.*)$/.exec(text)?.[1] : undefined;
    if (draft && amended) {
      if (draft.isReleased) this.found.note(line, `belongs to line ${draft.line}, which was answered without it`, text);
      else for (const content of amended.slice(0, -1)) this.found.emit(draft.line, content);
      Object.assign(draft, amended.at(-1));
    } else if (indent > 0 && KNOWN_REMARK.test(text)) {
      return true;
    } else if (STATEMENT.test(text) || INSTANCE_HEADING.test(text) || (this.isInStatement && indent > 0)) {
      this.close();
      this.isInStatement = !INSTANCE_HEADING.test(text);
      this.found.note(line, 'is taken as a heading', text);
    } else if (indent > 0 && draft && isSentence(text)) {
      this.found.note(line, 'is taken as a remark', text);
    } else if (starred !== undefined && unreducedRow(starred)) {
      this.readComment(starred);
    } else if (starred !== undefined && /^\p{L}+[:,]?(?: +\p{L}|$)/u.test(starred) && !isData(starred)) {
      this.found.note(line, 'is taken as a comment', text);
    } else {
      return !this.found.hasInput && !draft && this.readHeading(text);
    }
    return true;
  }

  private readHeading(text: string): boolean {
    const cell = onlyCell(text);
    if (!isHeading(cell) || /^(?:excluded|inconclusive)$/.test(cell) || unwrap(cell).isResult) return false;
    if (prefixOf(cell) || labelledCell(cell)) return false;
    this.found.headings.push({ line: this.line, text: cell });
    return true;
  }

  private readFormula(placed: Placed): void {
    const { draft, line } = this;
    const bullet = BULLET.exec(placed.text)?.[0];
    const isNextItem = bullet !== undefined && bullet === draft?.bullet && placed.indent <= draft.indent;
    if (draft && !isNextItem && continues(draft, placed, this.wanted)) {
      if (!draft.isReleased) this.extend(draft, placed.text);
      else
        this.found.refuse(
          line,
          `This line continues line ${draft.line}, so the answer to that line alone is void; end an unfinished line with \\`,
        );
      return;
    }
    this.close();
    const prefix = bullet ? { rest: placed.text.slice(1).trim(), role: 'a bullet' } : prefixOf(placed.text);
    this.draft = { line, text: '', indent: placed.indent, bullet, label: prefix?.label };
    if (bullet && /[-−–]/.test(bullet)) {
      this.draft.isReleased = true;
      this.found.refuse(
        line,
        'This "-" may be a bullet, a sign, or go on from the line above: remove it, or the space after it, or indent it',
      );
      return;
    }
    const mark = placed.text.slice(0, placed.text.length - (prefix?.rest.length ?? 0)).trim();
    if (prefix?.role) this.found.noteOnce(line, `begins with what is taken as ${prefix.role}`, mark);
    this.append(this.draft, prefix?.rest ?? placed.text);
    // A result may stand on the line below its label.
    if (this.draft.text === '' && prefix?.label) this.draft.open = 'backslash';
    else if (this.draft.text === '') this.draft = undefined;
  }

  private extend(draft: Draft, text: string): void {
    if (draft.open !== 'backslash') this.found.note(this.line, `is taken to continue line ${draft.line}`, text);
    this.append(draft, draft.open === 'backslash' ? text : ` ${text}`);
  }

  private append(draft: Draft, text: string): void {
    const hasBackslash = text.endsWith('\\') && !text.endsWith('\\\\');
    draft.text += hasBackslash ? text.slice(0, -1) : text;
    draft.open = hasBackslash ? 'backslash' : ENDS_IN_OPERATOR.test(text) ? 'operator' : undefined;
  }

  private release(): void {
    const { draft } = this;
    if (!draft || draft.isReleased) return;
    draft.isReleased = true;
    const cell = onlyCell(draft.text);
    const pair = labelledCell(cell);
    if (pair) this.found.noteOnce(draft.line, 'has a cell that is taken as a label', pair.label!);
    // FORM prints "F1 = …", where among terms F1 is a name.
    const isDefinition = this.wanted === 'term' && /^\w+ = /.test(cell);
    this.found.emit(draft.line, {
      label: draft.label,
      equals: draft.equals,
      isResult: draft.isResult,
      ...(pair ?? (isDefinition ? { text: cell } : unwrap(cell))),
    });
  }

  private close(): void {
    this.release();
    this.draft = undefined;
  }
}
