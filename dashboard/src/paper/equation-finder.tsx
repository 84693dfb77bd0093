import { Fragment, type VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import { linkTo } from '../support/route.js';

/** Jumps to an equation by its number. `onChoose` gets what was typed, without the brackets of "(18)". */
export function EquationFinder({ onChoose }: { onChoose: (equation: string) => void }): VNode {
  const id = useId();
  const [typed, setTyped] = useState('');

  function submit(event: Event): void {
    event.preventDefault();
    const equation = /\d+/.exec(typed)?.[0];
    if (equation) onChoose(equation.replace(/^0+(?=\d)/, ''));
  }

  return (
    <form class="parameters" onSubmit={submit}>
      <label for={id}>Go to equation</label>
      <input
        id={id}
        type="text"
        inputMode="numeric"
        required
        pattern="\D*\d{1,6}\D*"
        title="The number of an equation, such as 69"
        autocomplete="off"
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <button type="submit">Go</button>
    </form>
  );
}

/** Says that the compendium lacks an equation, and links to those on either side of it. */
export function NoSuchEquation({ wanted, equations }: { wanted: string; equations: string[] }): VNode {
  const numbers = equations.map(Number).sort((a, b) => a - b);
  const nearest = [numbers.findLast((each) => each < Number(wanted)), numbers.find((each) => each > Number(wanted))];
  return (
    <p class="fault" role="alert">
      The compendium has no equation {wanted}. Nearest:
      {nearest
        .filter((number) => number !== undefined)
        .map((number) => (
          <Fragment key={number}>
            {' '}
            <a href={linkTo(`paper/${number}`)}>({number})</a>
          </Fragment>
        ))}
    </p>
  );
}
