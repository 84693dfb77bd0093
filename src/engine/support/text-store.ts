/** Keeps texts by name. A write replaces the whole text, or else leaves the old one. */
export interface TextStore {
  read(name: string): string | undefined;
  write(name: string, text: string): void;
}
