/** The parts of a text between those separators that stand outside all brackets. */
export function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  if (!separator.test(text)) return [text];
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: found, 1: bracket, index } of text.matchAll(new RegExp(`([()[\\]{}])|${separator.source}`, 'g'))) {
    if (bracket) depth += '([{'.includes(bracket) ? 1 : -1;
    else if (depth <= 0) {
      parts.push(text.slice(start, index));
      start = index + found.length;
    }
  }
  return [...parts, text.slice(start)];
}

/** The items between semicolons. That of G(0,1;x) parts none, nor does LaTeX's space \;. */
export const splitItems = (text: string): string[] => splitOutsideBrackets(text, /(?<!\\);/);
