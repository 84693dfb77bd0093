import type { VNode } from 'preact';
import type { DepthResult } from '../../../src/engine/tasks/paper/types.js';
import type { ReduceResult, ResultTerm } from '../../../src/engine/tasks/results.js';
import { render } from '../server/api.js';
import { useResource } from '../server/use-resource.js';
import type { RequestOf } from '../tasks/task-view.js';
import { ComplexDigits } from '../typeset/digits.js';
import { Display } from '../typeset/display.js';
import { Equation } from '../typeset/equation.js';
import { TERMS_AT_A_GLANCE } from '../typeset/groups.js';
import { equalsSign } from '../typeset/latex.js';
import { CopyFormats } from '../widgets/copy-buttons.js';
import { Loaded } from '../widgets/loaded.js';
import { Notes } from '../widgets/notes.js';
import { copiesOf } from './copies.js';
import { Identification } from './identification.js';
import { PaperMatches } from './paper-matches.js';
import { ProveIt } from './prove-it.js';
import { SearchVerdict, Verdict } from './verdict.js';
import { TriedTerms, WiderSearch } from './what-next.js';

/** What `basis` holds when it is not the name of one. */
const UNNAMED_BASES: Record<string, string> = {
  pi: 'a lone power of π',
  terms: 'the terms given',
  'closed-form': 'a closed form of the paper',
};

interface ReductionProps {
  /** The input, in LaTeX. */
  left: string;
  result: ReduceResult;
  request: RequestOf<'reduce'>;
}

export function Reduction({ left, result, request }: ReductionProps): VNode {
  const { candidates } = result;
  if (candidates) return <Identification left={left} result={{ ...result, candidates }} />;
  const terms = result.terms ?? result.candidate?.terms;
  return (
    <>
      <SearchVerdict result={result} sought="reduction" />
      {terms ? (
        <ReducedForm
          left={left}
          input={result.input}
          terms={terms}
          confirmed={result.status === 'found'}
          provable={result.status === 'found' && !result.proved && isWithinProofs(result, request)}
        />
      ) : (
        <Display latex={left} />
      )}
      <dl class="particulars">
        <dt>Value</dt>
        <dd>
          <ComplexDigits re={result.value} im={result.imaginary} />
        </dd>
        <dt>Basis</dt>
        <dd>
          {UNNAMED_BASES[result.basis] ?? <code>{result.basis}</code>}
          {terms && terms.length > TERMS_AT_A_GLANCE && `; the formula has ${terms.length} terms`}
        </dd>
        {result.tried && (
          <>
            <dt>Tried</dt>
            <dd>
              <TriedTerms terms={result.tried} />
            </dd>
          </>
        )}
        {result.paper?.length ? (
          <>
            <dt>Paper</dt>
            <dd>
              <PaperMatches matches={result.paper} />
            </dd>
          </>
        ) : null}
      </dl>
      {result.tried && <WiderSearch result={result} request={request} />}
      <Notes notes={result.notes} />
    </>
  );
}

/** Proofs do not reach the higher levels, a long decimal, which is known only to its digits, or a term that has a name. */
function isWithinProofs({ input, basis }: ReduceResult, { terms = [] }: RequestOf<'reduce'>): boolean {
  const hasNames = [terms].flat().some((list) => /(^|;)\s*\w+\s*:?=/.test(`${list}`));
  return !basis.startsWith('level') && !/\.\d{10}/.test(input) && !hasNames;
}

export function LeastDepth({ left, result }: { left: string; result: DepthResult }): VNode {
  return (
    <>
      <Verdict word={`Depth ${result.leastDepth}`}>
        That is the least depth in which this sum, of weight {result.weight} and depth {result.depth}, can be written
        with {result.family === 'mzv' ? 'non-alternating' : 'alternating'} sums.
      </Verdict>
      <ReducedForm left={left} input={result.input} terms={result.terms} confirmed provable />
      <Notes notes={result.notes} />
    </>
  );
}

interface ReducedFormProps {
  left: string;
  input: string;
  terms: ResultTerm[];
  confirmed: boolean;
  provable: boolean;
}

function ReducedForm({ left, input, terms, confirmed, provable }: ReducedFormProps): VNode {
  const rendering = useResource((signal) => render({ input, terms }, signal), [input]);
  return (
    <Loaded resource={rendering}>
      {(printed) => (
        <>
          <Equation before={left + equalsSign(confirmed)} terms={terms} printed={printed} />
          <CopyFormats texts={copiesOf(printed.input!, printed.formula, confirmed)} />
          {provable && <ProveIt equation={`${printed.input!.text} = ${printed.formula.text}`} />}
        </>
      )}
    </Loaded>
  );
}
