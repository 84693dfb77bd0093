import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { CompendiumEntry } from '../../../src/engine/tasks/paper/types.js';
import { Display } from '../typeset/display.js';
import { Tex } from '../typeset/tex.js';
import { InstanceCheck } from './instance-check.js';
import { Prose } from './prose.js';

export function Identity({ entry }: { entry: CompendiumEntry }): VNode {
  const { equation, title, standing, latex, condition, note, misprint } = entry;
  const [open, setOpen] = useState(false);
  return (
    <article class="entry" id={`paper-${equation}`} tabIndex={-1}>
      <header>
        <h3>{title}</h3>
        <span class="aside">given as {standing}</span>
        <button
          type="button"
          class="link aside"
          aria-expanded={open}
          aria-label={`Try an instance of equation ${equation}`}
          onClick={() => setOpen(!open)}
        >
          Try an instance
        </button>
      </header>
      <Display number={equation} latex={latex} />
      {(condition || note) && (
        <p class="aside">
          {condition && <Prose text={`Provided that ${condition}. `} />}
          {note && <Prose text={note} />}
        </p>
      )}
      {misprint && (
        <>
          <p>
            <i class="fault">False as printed in the preprint.</i> <Prose text={misprint.description} /> Corrected, it
            reads
          </p>
          <Display number={<Tex latex={`${equation}'`} />} latex={misprint.latex} />
        </>
      )}
      {open && <InstanceCheck entry={entry} />}
    </article>
  );
}
