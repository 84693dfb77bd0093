import { MinimalPolynomial } from '../../result/polynomial.js';
import { SEARCH_FIELDS, wholeNumber } from '../../widgets/field-specs.js';
import type { TaskView } from '../task-view.js';

export const view: TaskView<'minpoly'> = {
  noun: 'Minimal polynomial',
  form: {
    rank: 5,
    verb: 'Find a polynomial',
    placeholder: 'sqrt(2) + sqrt(3)',
    options: [wholeNumber('degree', 'Degree up to'), ...SEARCH_FIELDS],
  },
  show: (result, latex) => <MinimalPolynomial latex={latex[0]} result={result} />,
};
