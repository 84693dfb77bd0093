import type { VNode } from 'preact';
import type { IdentifyCandidate, IdentifyResult } from '../../../src/engine/tasks/results.js';
import { render } from '../server/api.js';
import { useResource } from '../server/use-resource.js';
import { counted } from '../support/wording.js';
import { Display } from '../typeset/display.js';
import { elideDigits, equalsSign } from '../typeset/latex.js';
import { Sentence } from '../typeset/sentence.js';
import { Tex } from '../typeset/tex.js';
import { CopyFormats } from '../widgets/copy-buttons.js';
import { Notes } from '../widgets/notes.js';
import { SearchVerdict, Verdict } from './verdict.js';

/** `left` is the input in LaTeX. Only a formula that held on unseen digits gets a plain `=` and a number. */
export function Identification({ left, result }: { left: string; result: IdentifyResult }): VNode {
  const { status, candidates, reason = '', notes } = result;
  const found = status === 'found' ? candidates[0] : undefined;
  const unconfirmed = found ? candidates.slice(1) : candidates;
  return (
    <>
      {found && (
        <>
          <SearchVerdict result={result} sought="formula" />
          <Display number="1" latex={`${left}=${elideDigits(found.latex)}`} />
          {found.polynomial && (
            <p class="aside centred">
              <RootOf polynomial={found.polynomial} />
            </p>
          )}
          <CopyCandidate candidate={found} />
        </>
      )}
      {!found && (
        <>
          <Verdict word={unconfirmed.length > 0 ? 'Unconfirmed' : 'Inconclusive'}>
            <Sentence text={reason} />
          </Verdict>
          <Display latex={`x=${left}`} />
        </>
      )}
      {unconfirmed.length > 0 && (
        <>
          <h2>
            {found ? 'Less likely, and unconfirmed' : unconfirmed.length > 1 ? 'Candidates, best first' : 'Candidate'}
          </h2>
          <ol class="candidates">
            {unconfirmed.map((candidate) => (
              <Candidate key={candidate.formula} candidate={candidate} />
            ))}
          </ol>
        </>
      )}
      <Notes notes={notes} />
    </>
  );
}

function Candidate({ candidate }: { candidate: IdentifyCandidate }): VNode {
  const { latex, chance, digitsNeeded, agreeingDigits, polynomial } = candidate;
  return (
    <li>
      <Display latex={`x${equalsSign(false)}${elideDigits(latex)}`} />
      <p class="aside">
        A random decimal would fit as well with a chance of <Tex latex={`{${chanceLatex(chance)}}`} />. It takes{' '}
        {counted(digitsNeeded, 'correct digit')} to confirm.{' '}
        {agreeingDigits !== undefined &&
          `It agrees with only ${counted(agreeingDigits, 'digit')}, so it is right only if the others are wrong. `}
        {polynomial && <RootOf polynomial={polynomial} />}
      </p>
      <CopyCandidate candidate={candidate} />
    </li>
  );
}

/** Two digits, as the engine gives them. */
function chanceLatex(chance: number): string {
  if (chance >= 1e-3) return `${chance}`;
  const [mantissa, power] = chance.toExponential().split('e');
  return `${mantissa === '1' ? '' : `${mantissa}\\times`}10^{${power}}`;
}

/** The text of a polynomial has only integers, x, signs, `*` and `^`. */
function RootOf({ polynomial }: { polynomial: string }): VNode {
  return (
    <>
      It is a root of <Tex latex={polynomial.replaceAll('*', '').replace(/\^(\d+)/g, '^{$1}')} />.
    </>
  );
}

/** Copies the formula alone, since a rounded decimal is not equal to it. */
function CopyCandidate({ candidate: { terms } }: { candidate: IdentifyCandidate }): VNode | null {
  const printed = useResource((signal) => render({ terms }, signal), []).value;
  return printed ? <CopyFormats texts={printed.formula} /> : null;
}
