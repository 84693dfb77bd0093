import type { VNode } from 'preact';
import type { Rendering } from '../../../api/schemas/notation.js';
import type { RelateResult } from '../../../src/engine/tasks/results.js';
import { render } from '../server/api.js';
import { useResource } from '../server/use-resource.js';
import type { RequestOf } from '../tasks/task-view.js';
import { Equation } from '../typeset/equation.js';
import { equalsSign } from '../typeset/latex.js';
import { Sentence } from '../typeset/sentence.js';
import { CopyButtons, CopyFormats } from '../widgets/copy-buttons.js';
import { Notes } from '../widgets/notes.js';
import { JobButtons } from '../work/job-buttons.js';
import { copiesOf } from './copies.js';
import { Definitions, type NamedNumber, termsOf, vectorOf } from './named-numbers.js';
import { aboutCandidate, SearchVerdict } from './verdict.js';

/** In characters of its text. A longer number would not fit a phone's line beside its coefficient. */
const LONGEST_IN_PLACE = 40;

/** A decimal, or a long expression, gets a name in the equation. */
const standsInPlace = (input: string): boolean => input.length <= LONGEST_IN_PLACE && !/\d\.\d/.test(input);

const nameOf = (place: number): string => `x_{${place + 1}}`;

interface RelationProps {
  /** The inputs, unless they were too long to set. */
  latex: string[];
  result: RelateResult;
  request: RequestOf<'relate'>;
}

export function Relation({ latex, result, request }: RelationProps): VNode {
  const { relation, relations = relation ? [relation] : [], candidate, reason } = result;
  const numbers = result.inputs.map((text, place) => ({ name: nameOf(place), text, latex: latex[place] }));
  // With every relation asked for, the reason and the candidate speak of a further one.
  const isFound = relations.length > 0;
  return (
    <>
      <SearchVerdict result={result} sought="relation" count={relations.length} />
      {isFound && <Equations relations={relations} numbers={numbers} confirmed />}
      {isFound && reason && (
        <p>
          <Sentence text={reason} /> {candidate && aboutCandidate(candidate)}
        </p>
      )}
      {candidate && (
        <Equations relations={[candidate.relation]} numbers={numbers} confirmed={false} from={relations.length + 1} />
      )}
      {!isFound && !candidate && <Definitions numbers={numbers} />}
      <Notes notes={result.notes} />
      {isFound && !request.all && numbers.length > 2 && (
        <JobButtons jobs={{ 'Find all the relations': { ...request, all: true } }} />
      )}
    </>
  );
}

interface EquationsProps {
  relations: string[][];
  numbers: NamedNumber[];
  confirmed: boolean;
  /** The number of the first display. */
  from?: number;
}

/** If the server cannot print the numbers, they all go by their names. */
function Equations({ relations, numbers, confirmed, from = 1 }: EquationsProps): VNode {
  const texts = numbers.map(({ text }) => text);
  const used = numbers.filter((_, place) => relations.some((relation) => relation[place] !== '0'));
  const { value: printed, loading } = useResource(
    (signal) => render({ terms: [], sums: relations.map((relation) => termsOf(relation, texts)) }, signal),
    [],
  );
  if (loading) return <p class="placeholder">Loading…</p>;
  const named = used.filter(({ text }) => !printed || !standsInPlace(text));
  const factors = Object.fromEntries(
    used.map((number) => [number.name, named.includes(number) ? number.name : printed!.factors[number.text]!]),
  );
  const names = numbers.map(({ name }) => name);
  const vectors = relations.map(vectorOf);
  return (
    <>
      {relations.map((relation, place) => (
        <Equation
          key={place}
          number={from + place}
          terms={termsOf(relation, names)}
          printed={{ factors }}
          after={`${equalsSign(confirmed)}0`}
        />
      ))}
      {named.length > 0 && <p>where</p>}
      {named.length > 0 && <Definitions numbers={named} />}
      {printed && <CopyFormats texts={linesOf(printed.sums!.map((sum) => copiesOf(sum, undefined, confirmed)))} />}
      <CopyButtons lead="Copy the" texts={{ coefficients: vectors.length > 1 ? vectorOf(vectors) : vectors[0]! }} />
    </>
  );
}

/** Several equations, a line each. */
function linesOf(equations: Rendering['formula'][]): Rendering['formula'] {
  const formats = Object.keys(equations[0]!) as (keyof Rendering['formula'])[];
  const joined = formats.map((format) => [
    format,
    equations.map((equation) => equation[format]).join(format === 'latex' ? ' \\\\\n' : '\n'),
  ]);
  return Object.fromEntries(joined);
}
