// The first pass over a text: typography is dropped, and Unicode is spelled as LaTeX, so that one grammar reads all.
import type { WorkBudget } from '../../support/work-budget.js';
import { blankStyles } from './styles.js';

export interface RewrittenText {
  readonly text: string;
  /** The offset in the text as typed that an offset in `text` came from. */
  typedPosition(offset: number): number;
}

type Rule = readonly [pattern: RegExp, replacement: string | ((found: string) => string)];

const plain = (scripts: string): string => scripts.normalize('NFKC').replaceAll('−', '-');

const WIDE_SPACE = /\\(?:q?quad|hfill|hspace\*?\{[^{}]{1,20}\}|\])|(?:(?:\\[,;: ]|~) ?){2}|[^\s$]\s?\$\$?/;
/** The number of an equation: a last (2) that a wide space sets apart. */
const EQUATION_NUMBER = new RegExp(
  `\\((?<=(?:${WIDE_SPACE.source})\\s{0,200}\\()[\\d.]{1,5}\\)(?=[\\s$.]{0,20}(?:$|\\\\\\]|\\\\end\\{))`,
);

/** Tried in order. No pattern holds a capturing group. */
const RULES: readonly Rule[] = [
  [/\\\[Pi\]|\\\[ExponentialE\]/, (found) => (found.includes('Pi') ? '\\pi ' : '\\e ')],
  [/\\\[Infinity\]|∞/, '\\infty '],
  [EQUATION_NUMBER, ' '],
  [/\\(?:left|[bB]igg?l)\s?(?:\||\\l?vert(?![A-Za-z]))/, '\\lvert '],
  [/\\(?:right|[bB]igg?r)\s?(?:\||\\r?vert(?![A-Za-z]))/, '\\rvert '],
  [/\\vert(?![A-Za-z])/, '|'],
  [/\\(?:left|right|middle|[bB]igg?[lrm]?|limits|nolimits)(?![A-Za-z])\.?|\\!|[\u200b-\u200d\u2060\u2061\ufeff]/, ''],
  [/\\(?:q?quad|hfill|(?:en|thin)?space|(?:math)?strut|nonumber|notag|(?:black)?square|qed)(?![A-Za-z])/, ' '],
  [/\\\\\[[\d.]{1,9}[a-z]{2}\]|\\[,;:>\s\\()[\]]|[$&~]/, ' '],
  [/\\(?:begin|end)\{(?:equation|align|aligned|eqnarray|gather|gathered|multline|split|displaymath)\*?\}/, ' '],
  [/\\(?:tag|label|hspace|[hv]?phantom)\*?\s?\{(?:[^{}]|\{[^{}]{0,100}\}){0,100}\}|\\tag\s?(?:\d+|\*|[A-Za-z]\b)/, ' '],
  // Empty braces that only hold a script or a sign in place, and a sentence's last stop inside a box.
  [/(?<![(,[{]|\^\w|\^\{\w{1,9}\})\{\}(?=\s?[_^])|(?<=[=+&-]\s?)\{\}|(?<=[\s&])\{\}(?=\s?[=+-])/, ''],
  [/(?:[,;]|(?<![\d.])\.)(?=\s{0,20}\}[\s}$]{0,40}$)/, ' '],
  // A brace and a round bracket that close in the wrong order, which TeX does not show: \ln{(\cos x}).
  [/\}\)(?<=\{\([^(){}]{1,60}..)|\)\}(?<=\(\{[^(){}]{1,60}..)/, (found) => `${found[1]}${found[0]}`],
  // Braces that show in a superscript are as doubtful as square brackets.
  [/\^\{(?:\\left)?\\(?:\{|lbrace) ?\d ?(?:\\right)?\\(?:\}|rbrace)\}/, (found) => `^{[${found.replace(/\D/g, '')}]}`],
  [/\\[{}]/, (found) => found.slice(1)],
  [/\\[lr]brace(?![A-Za-z])/, (found) => (found[1] === 'l' ? '{' : '}')],
  [/\\[lr]brack(?![A-Za-z])/, (found) => (found[1] === 'l' ? '[' : ']')],
  [/\\(?:[lc]?dots|dots[bcm])(?![A-Za-z])|…|⋯/, '...'],
  [/\\(?:cdot|times|ast|star)(?![A-Za-z])|[×·⋅∙∗⋆★\u2062]/, '*'],
  [/\\div(?![A-Za-z])|[÷∕⁄]/, '/'],
  [/\\geq?(?:slant)?(?![A-Za-z])|[≥⩾]/, '>='],
  [/\\leq?(?:slant)?(?![A-Za-z])|[≤⩽]/, '<='],
  [/\\neq?(?![A-Za-z])|\\not\s?=|≠/, ' !='],
  [/\\in(?![A-Za-z])/, '∈'],
  [/\\atop(?![A-Za-z])/, ','],
  [
    /\\(?:mathbb|Bbb)(?![A-Za-z])\s?(?:\{\s?[ZNR]\s?\}|[ZNR])|[ℤℕℝ]/,
    (found) => `${/[ZNR](?=\W*$)/.exec(plain(found))![0]} `,
  ],
  [/\\[gl]t(?![A-Za-z])/, (found) => (found === '\\gt' ? '>' : '<')],
  [/\\(?:approx|simeq|equiv)(?![A-Za-z])|[≈≡≟]/, '='],
  [/\\(?:stackrel|overset)\s*(?:\?|\{[^{}]{0,60}\})\s*=/, '='],
  [/\\(?:coloneqq?|triangleq)(?![A-Za-z])|≔/, ':='],
  // SymPy and Sage: a module, a wrapper round a whole number, a method that evaluates. Their zeta(s, a) is Hurwitz's.
  [/\b(?:sympy|sp|sym)\.(?=[A-Za-z])(?!zeta\([^()]{0,40},)|\bS\.(?=Pi|Catalan|EulerGamma|Infinity)/, ''],
  [/\b[fF]unction\('(?:mzv|polylogmult)'\)/, (found) => found.slice("Function('".length, -2)],
  [/\bFloat\('[\d.]+(?:e[-+]?\d+)?'\)/, (found) => `(${found.slice("Float('".length, -2)})`],
  [/\bS\.Half\b/, '(1/2)'],
  [/\bInteger(?=\(-?\d+\))|\bS(?=\(-?\d+\)\s?(?:\/|\*\*))/, ''],
  [/(?<=\))\.(?:doit|evalf|n)\([\w=]{0,20}\)/, ''],
  [/\*\*/, '^'],
  [/[−–‐‑]/, '-'],
  [/π|𝜋/, '\\pi '],
  [/ζ|𝜁/, '\\zeta '],
  [/γ|𝛾/, '\\gamma '],
  [/[Σ∑]|\\Sigma(?=\s?(?:_\{[^{}]{0,20}[=>\\]|\^|\\limits))/, '\\sum '],
  [/∫/, '\\int '],
  [/[ℜℑ]/, (found) => (found === 'ℜ' ? '\\Re ' : '\\Im ')],
  [/\\\[ImaginaryI\]|ⅈ/, ' i '],
  [/\\\[DifferentialD\]|ⅆ/, ' d'],
  [/[′’″]/, (found) => (found === '″' ? "''" : "'")],
  [/√/, '\\sqrt '],
  [/[¼-¾⅐-⅞]/, (found) => `\\frac{${found.normalize('NFKC').replace('⁄', '}{')}}`],
  [/[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿᵏᵐⁱʲ]{1,40}/, (found) => `^{${plain(found)}}`],
  [/[₀-₉₊₋₌ₙₖₘᵢⱼ]{1,40}/, (found) => `_{${plain(found)}}`],
  // Unicode's bold, italic and script letters.
  [/\ud835[\udc00-\udea3]|ℋ/, plain],
  [/[\u00a0\u2000-\u200a\u202f]/, ' '],
];

const ANY_RULE = new RegExp(RULES.map(([pattern]) => `(${pattern.source})`).join('|'), 'g');

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly typedStart: number;
  readonly typedEnd: number;
}

function typedPosition(edits: readonly Edit[], offset: number): number {
  let [low, high] = [0, edits.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (edits[middle]!.start <= offset) low = middle + 1;
    else high = middle;
  }
  const edit = edits[low - 1];
  if (!edit) return offset;
  return offset < edit.end ? edit.typedStart : edit.typedEnd + offset - edit.end;
}

export function rewrite(styled: string, budget: WorkBudget): RewrittenText {
  const typed = blankStyles(styled, budget);
  const edits: Edit[] = [];
  let text = '';
  let copied = 0;
  for (const match of typed.matchAll(ANY_RULE)) {
    budget.spend(2, 'The length of this input', match.index);
    const [, replacement] = RULES[match.indexOf(match[0], 1) - 1]!;
    text += typed.slice(copied, match.index);
    const start = text.length;
    text += typeof replacement === 'string' ? replacement : replacement(match[0]);
    copied = match.index + match[0].length;
    edits.push({ start, end: text.length, typedStart: match.index, typedEnd: copied });
  }
  return { text: text + typed.slice(copied), typedPosition: (offset) => typedPosition(edits, offset) };
}
