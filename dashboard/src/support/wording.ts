export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

/** "1 sum", "1,457 sums". */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 0.9995) return `${Math.round(1000 * seconds)} ms`;
  if (seconds < 9.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor(whole / 60) % 60} min`;
}

export function secondsBetween(start: string, end: string): number {
  return (Date.parse(end) - Date.parse(start)) / 1000;
}

/** The time of day for today, and the date for any other day. */
export function formatMoment(timestamp: string): string {
  const moment = new Date(timestamp);
  return moment.toDateString() === new Date().toDateString()
    ? moment.toLocaleTimeString('en-GB', { timeStyle: 'short' })
    : moment.toLocaleDateString('en-GB', { dateStyle: 'medium' });
}

/** Makes a sentence for the page of a message that the engine words for a terminal. */
export function asSentence(message: string): string {
  const sentence = message
    .replace(/^[a-z](?=[a-z]*\s)/, (letter) => letter.toUpperCase())
    .replace(/"([^"]*)"/g, '“$1”');
  return /[.?!]$/.test(sentence) ? sentence : `${sentence}.`;
}

export function abbreviate(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
