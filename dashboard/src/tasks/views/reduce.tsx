import { Reduction } from '../../result/reduction.js';
import { elideDigits } from '../../typeset/latex.js';
import { BASIS, MAX_WEIGHT, SEARCH_FIELDS, WEIGHT } from '../../widgets/field-specs.js';
import type { TaskView } from '../task-view.js';

export const view: TaskView<'reduce'> = {
  noun: 'Reduction',
  form: {
    rank: 1,
    verb: 'Reduce',
    placeholder: 'z(2,1,-2,-2)',
    options: [
      BASIS,
      { name: 'even', label: 'Even zetas', blank: 'as zetas', choices: { pi: 'as powers of π' } },
      WEIGHT,
      MAX_WEIGHT,
      { name: 'with', label: 'Further generators', blank: 'z(6,2); z(8,2)', list: true },
      { name: 'terms', label: 'Terms, in place of a basis', blank: 'z(5); z(2)*z(3); C = 1.2345…', list: true },
      ...SEARCH_FIELDS,
    ],
  },
  show: (result, latex, request) => <Reduction left={elideDigits(latex[0] ?? 'x')} result={result} request={request} />,
};
