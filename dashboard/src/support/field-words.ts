// The engine names its options as a program or a terminal spells them. The page names the fields that set them.

interface Labelled {
  name: string;
  label: string;
}

/** A message quotes what the user typed, and that stays as it is. */
const QUOTED = /("[^"]*"|“[^”]*”)/;

const camelCase = (flag: string): string => flag.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());

/** A form with no field for the order of indices can only be given them the other way round. */
function aboutOrder(text: string, field: string | undefined): string {
  return text
    .replace(/give --order (\w+) or --order (\w+)/, field ? `set ${field} to $1 or $2` : 'write it with z')
    .replace(/use --order (\w+)/, field ? `set ${field} to $1` : 'reverse them')
    .replace(/leave out --order \w+/, `set ${field} to default`);
}

/** The message, with each option or flag that it names replaced by the label of its field. */
export function inFieldWords(message: string, fields: readonly Labelled[]): string {
  const labelOf = (name: string): string | undefined => {
    const field = fields.find((each) => each.name === name);
    return field && `“${field.label}”`;
  };
  const reword = (text: string): string =>
    aboutOrder(text, labelOf('order'))
      .replace(/(?<=\b[Tt]he )(?:option|field) (\w+)/g, (words, name) =>
        labelOf(name) ? `field ${labelOf(name)}` : words,
      )
      .replace(/(?<!\S)--([a-z][a-z-]*)/g, (flag, name) =>
        labelOf(camelCase(name)) ? `the field ${labelOf(camelCase(name))}` : flag,
      )
      .replace(
        /(?<=\b(?:Use|list to) )reduce\b|(?<=, )identify(?= looks)/,
        (task) => `the task “${task[0]!.toUpperCase()}${task.slice(1)}”`,
      );
  return message
    .split(QUOTED)
    .map((part, place) => (place % 2 ? part : reword(part)))
    .join('');
}
