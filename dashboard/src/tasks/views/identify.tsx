import { Identification } from '../../result/identification.js';
import { elideDigits } from '../../typeset/latex.js';
import { ORDER, TIMEOUT, wholeNumber } from '../../widgets/field-specs.js';
import type { TaskView } from '../task-view.js';

export const view: TaskView<'identify'> = {
  noun: 'Identification',
  form: {
    rank: 1.5,
    verb: 'Identify',
    placeholder: '0.582240526465013',
    options: [
      wholeNumber('digits', 'Digits to trust', 'all'),
      TIMEOUT,
      ORDER,
      { name: 'with', label: 'Further constants', blank: 'log(11); Cl(2,pi/4)', list: true },
    ],
  },
  show: (result, latex) => <Identification left={elideDigits(latex[0] ?? 'x')} result={result} />,
};
