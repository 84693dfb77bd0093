// The stored form of a checkpoint: a line with the version, a line with the SHA-256 of the rest, and a line of JSON.
// Every later release must open it, so fields may be added, and none may change its meaning.

const TITLE = 'zetamine checkpoint ';
const VERSION = 1;

/** What a task was asked. Long values are held as their digests. */
export type Problem = Readonly<Record<string, string>>;

/** What one piece of work, such as a search, has saved. Whoever writes `data` checks it on reading. */
export interface Entry {
  /** The digest of the input that it belongs to, and the kind of work. */
  name: string;
  data: unknown;
}

export interface Contents {
  problem: Problem;
  entries: Entry[];
}

/** node:crypto is loaded only here, since it would slow every start of the CLI. */
export const digestOf = (text: string): string =>
  process.getBuiltinModule('node:crypto').createHash('sha256').update(text).digest('hex');

export const TITLE_LENGTH: number = TITLE.length;

/** False for a text that is not even the beginning of a checkpoint. */
export const mayBeCheckpoint = (start: string): boolean => TITLE.startsWith(start.slice(0, TITLE_LENGTH));

export function encode(contents: Contents): string {
  const body = `${JSON.stringify(contents)}\n`;
  return `${TITLE}${VERSION}\n${digestOf(body)}\n${body}`;
}

/** `fault` completes "The checkpoint …". */
export function decode(text: string): Contents | { fault: string } {
  if (text === '') return { fault: 'is empty' };
  if (!mayBeCheckpoint(text)) return { fault: 'is some other file, or its first line is damaged' };
  const [, version] = /^(\d+)\n/.exec(text.slice(TITLE_LENGTH, TITLE_LENGTH + 10)) ?? [];
  if (Number(version) > VERSION) {
    return { fault: `has the format ${version}, from a later zetamine; this one reads the format ${VERSION}` };
  }
  const body = text.slice(`${TITLE}${VERSION}\n${digestOf('')}\n`.length);
  if (!text.startsWith(`${TITLE}${VERSION}\n${digestOf(body)}\n`)) {
    return { fault: 'is damaged or cut short: its checksum is wrong' };
  }
  try {
    const { problem, entries }: Contents = JSON.parse(body);
    return { problem: { ...problem }, entries: entries.map(({ name, data }) => ({ name, data })) };
  } catch {
    return { fault: 'is damaged: its contents cannot be read' };
  }
}
