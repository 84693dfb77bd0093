import type { VNode } from 'preact';
import { useSentence } from '../widgets/fields.js';
import { Magnitude } from './digits.js';

/** A size such as 4.27e30, or a word of notation such as z(2)*z(3). */
const SPECIAL_WORD = /((?<=\s)\d(?:\.\d{1,2})?e-?\d+\b|(?<!\S)[\w*/^]*\w[(^]\S*(?<=[)\d]))/;

/** A sentence from the engine, with its sizes typeset and its notation set as input. */
export function Sentence({ text }: { text: string }): VNode {
  const parts = useSentence(text).split(SPECIAL_WORD);
  return <>{parts.map((part, place) => (place % 2 ? <SpecialWord key={place} word={part} /> : part))}</>;
}

function SpecialWord({ word }: { word: string }): VNode {
  return /[(^]/.test(word) ? <code class="notation">{word}</code> : <Magnitude value={word} />;
}
