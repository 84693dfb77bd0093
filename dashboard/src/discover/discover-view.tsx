import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useStore } from '../support/store.js';
import { Title } from '../widgets/title.js';
import { type Draft, draft } from './draft.js';
import { Examples } from './examples.js';
import { NotationGuide } from './notation-guide.js';
import { TaskForm } from './task-form.js';

export function DiscoverView(): VNode {
  const form = useStore(draft);
  const box = useRef<HTMLTextAreaElement>(null);

  useLayoutEffect(() => box.current!.focus(), []);

  function fillIn(example: Draft): void {
    draft.set(example);
    box.current!.focus();
  }

  return (
    <>
      <Title text="Euler sums, evaluated and reduced" tab="Discover">
        Give a multiple zeta value, an alternating or harmonic sum, or a decimal. Every digit that comes back is
        certified, and every reduction is checked on digits that the search never saw.
      </Title>
      <TaskForm form={form} onChange={(changed) => draft.set(changed)} box={box} />
      <Examples onChoose={fillIn} />
      <NotationGuide />
    </>
  );
}
