// KaTeX breaks a line after any operator, even inside ζ(n+2). A paper breaks between clauses if it can, and otherwise
// before a relation or a sign that stands outside all parentheses. A long index may also break after its commas.

/** A sized or paired delimiter, a relation with a mark over it, any other command, or one character. */
const TOKEN =
  /\\(?:left|right|[bB]igg?[lr]?)(?![a-zA-Z])\s*(?:\\[a-zA-Z]+|\\?.)|\\stackrel\{\?\}\{=\}|\\[a-zA-Z]+|\\?\S|\\?\s/g;
const RELATION = /^(=|\\approx|\\equiv|\\stackrel\{.*)$/;
const SIGN = /^[-+]$/;
/** After one of these, a sign is unary. */
const EXPECTS_OPERAND = /^([-+,_^<>]|\\cdot|\\times|\\[bB]igg?l?\s*(\(|\[|\\\{))$/;

/** Cuts LaTeX into clauses, and those into terms that can each be typeset alone. `\goodbreak` stands before a sign. */
export function clausesOf(latex: string): string[][] {
  const clauses = [['']];
  let groups = 0;
  let parentheses = 0;
  let previous: string | undefined;

  for (const token of latex.match(TOKEN) ?? []) {
    if (token === '\\goodbreak') {
      clauses.push([]);
      continue;
    }
    const terms = clauses.at(-1)!;
    const space = groups === 0 && parentheses === 0 ? spaceAround(token, previous) : undefined;
    // KaTeX does not break after an opening symbol, and takes a sign that follows one as unary.
    if (space) terms.push(`${space}\\mathopen{${token}}${space}`);
    else if (terms.length > 0) terms[terms.length - 1] += token === ',' && parentheses > 0 ? ',\\allowbreak ' : token;

    if (/^(\{$|\\begin|\\left\b)/.test(token)) groups++;
    if (/^(\}$|\\end|\\right\b)/.test(token)) groups--;
    if (token === '(') parentheses++;
    if (token === ')') parentheses = Math.max(0, parentheses - 1);
    if (token.trim()) previous = token;
    if (groups === 0 && /^\\q?quad$/.test(token)) {
      clauses.push(['']);
      previous = undefined;
    }
  }
  return clauses;
}

/** TeX's spacing for a token that begins a new term, or undefined if it does not. */
function spaceAround(token: string, previous: string | undefined): string | undefined {
  if (previous === undefined || RELATION.test(previous) || EXPECTS_OPERAND.test(previous)) return undefined;
  if (RELATION.test(token)) return '\\;';
  return SIGN.test(token) ? '\\:' : undefined;
}
