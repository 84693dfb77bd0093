import type { VNode } from 'preact';
import { JobButtons } from '../work/job-buttons.js';

/** Starts the proof of an equation, and opens its page. */
export function ProveIt({ equation, certificate }: { equation: string; certificate?: true }): VNode {
  const label = certificate ? 'Make a certificate' : 'Prove it';
  return <JobButtons jobs={{ [label]: { kind: 'prove', input: equation, certificate } }} />;
}
