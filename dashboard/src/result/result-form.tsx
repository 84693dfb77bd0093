import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Draft } from '../discover/draft.js';
import { TaskForm } from '../discover/task-form.js';

/** The form above a result. It starts as the question that the result answers, if a form can ask that. */
export function ResultForm({ asked }: { asked: Draft }): VNode {
  const [form, setForm] = useState(asked);
  const box = useRef<HTMLTextAreaElement>(null);
  const isAsked = form.text === asked.text && form.kind === asked.kind && form.options.order === asked.options.order;
  return (
    <div class="result-form">
      <TaskForm form={form} onChange={setForm} box={box} isTypeset={isAsked} />
    </div>
  );
}
