import { Relation } from '../../result/relation.js';
import { SEARCH_FIELDS } from '../../widgets/field-specs.js';
import type { TaskView } from '../task-view.js';

export const view: TaskView<'relate'> = {
  noun: 'Integer relation',
  form: {
    rank: 4,
    verb: 'Find a relation',
    placeholder: 'z(3,1); z(2)^2',
    options: [{ name: 'all', label: 'All relations', blank: 'no', choices: { true: 'yes' } }, ...SEARCH_FIELDS],
  },
  show: (result, latex, request) => <Relation latex={latex} result={result} request={request} />,
};
