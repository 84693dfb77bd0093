import { Fragment, type VNode } from 'preact';
import { Tex } from './tex.js';

/** Formulas between commas. A line breaks between them if it can. `end` is the mark that follows the last. */
export function TexList({ items, end = '' }: { items: string[]; end?: string }): VNode {
  return (
    <>
      {items.map((latex, place) => (
        <Fragment key={place}>
          <span class="term">
            <Tex latex={latex + (place < items.length - 1 ? ',' : end)} />
          </span>{' '}
        </Fragment>
      ))}
    </>
  );
}
