import { Fragment, type VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { CensusSummary, CompendiumEntry } from '../../../src/engine/tasks/paper/types.js';
import { listCensuses, listCompendium } from '../server/api.js';
import { useResource } from '../server/use-resource.js';
import { linkTo, navigate } from '../support/route.js';
import { Fault } from '../widgets/fault.js';
import { Loaded } from '../widgets/loaded.js';
import { Title } from '../widgets/title.js';
import { useSubmission } from '../work/use-submission.js';
import { CensusEntry } from './census-entry.js';
import { EquationFinder, NoSuchEquation } from './equation-finder.js';
import { Identity } from './identity.js';

const SECTION_TITLES: Record<number, string> = {
  1: 'Introduction',
  2: 'Generating functions and relations',
  3: 'Evaluations at arbitrary depth',
  4: 'Evaluations at specific depths',
  5: 'Conclusions',
  6: 'Appendix',
};

/** `place` is where to open it: an equation's number, `section-3` or `censuses`. */
export function PaperView({ place }: { place?: string }): VNode {
  const catalogues = useResource((signal) => Promise.all([listCompendium(signal), listCensuses(signal)]), []);
  return (
    <>
      <Title text="The compendium" tab="Paper">
        The identities and searches of J.&nbsp;M. Borwein, D.&nbsp;M. Bradley and D.&nbsp;J. Broadhurst, “Evaluations of{' '}
        <i>k</i>-fold Euler/Zagier sums: a compendium of results for arbitrary&nbsp;<i>k</i>”,{' '}
        <i>Electron. J. Combin.</i> 4(2) (1997), R5. Each can be run again. The numbers of the equations, and the
        misprints, are those of the preprint, hep-th/9611004; the journal’s may differ.
      </Title>
      <Loaded resource={catalogues}>
        {([entries, censuses]) => <Compendium entries={entries.items} censuses={censuses.items} place={place} />}
      </Loaded>
    </>
  );
}

interface CompendiumProps {
  entries: CompendiumEntry[];
  censuses: CensusSummary[];
  place?: string;
}

function Compendium({ entries, censuses, place }: CompendiumProps): VNode {
  const sections = [...new Set(entries.map((entry) => entry.section))];
  const submission = useSubmission();

  const equations = entries.map((entry) => entry.equation);

  useLayoutEffect(() => scrollToPlace(place), [place]);

  function goTo(equation: string): void {
    if (equation === place) scrollToPlace(place);
    else navigate(`paper/${equation}`);
  }

  return (
    <>
      <div class="finder">
        <EquationFinder onChoose={goTo} />
        {place && /^\d+$/.test(place) && !equations.includes(place) && (
          <NoSuchEquation wanted={place} equations={equations} />
        )}
      </div>
      <nav class="contents" aria-label="Contents">
        {sections.map((section) => (
          <a key={section} href={linkTo(`paper/section-${section}`)}>
            {headingOf(section)}
          </a>
        ))}
        <a href={linkTo('paper/censuses')}>{'\u2002\u2003'}Censuses</a>
      </nav>
      <p class="centred">
        <button type="button" onClick={() => submission.submit({ kind: 'compendium' })}>
          Check all {entries.length} equations
        </button>
      </p>
      {submission.error && <Fault message={submission.error.message} />}
      {sections.map((section) => (
        <Fragment key={section}>
          <h2 id={`paper-section-${section}`} tabIndex={-1}>
            {headingOf(section)}
          </h2>
          {entries
            .filter((entry) => entry.section === section)
            .map((entry) => (
              <Identity key={entry.equation} entry={entry} />
            ))}
        </Fragment>
      ))}
      <h2 id="paper-censuses" tabIndex={-1}>
        Censuses
      </h2>
      {censuses.map((census) => (
        <CensusEntry key={census.name} census={census} />
      ))}
    </>
  );
}

function scrollToPlace(place: string | undefined): void {
  const target = document.getElementById(`paper-${place}`);
  target?.focus({ preventScroll: true });
  target?.scrollIntoView();
}

function headingOf(section: number): string {
  return `${section}\u2003${SECTION_TITLES[section]}`;
}
