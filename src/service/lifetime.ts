import { once } from 'node:events';
import { codeOf, messageOf, NotYetError, StartError, StoreUnavailableError } from './errors.js';
import type { Log } from './log.js';
import { endsWithin, pause } from './timing.js';

/** Registers what to undo at the end. The last one registered runs first. */
export type Defer = (stop: () => Promise<unknown> | unknown) => void;

/**
 * Waits for a part of the start, but not past its deadline nor past a signal to stop; `work` is told by its own signal
 * that it has been given up. `aim` completes "Cannot …". `patience` multiplies the deadline.
 */
export type Wait = <Result>(
  aim: string,
  work: (signal: AbortSignal) => Promise<Result>,
  patience?: number,
) => Promise<Result>;

export interface Lifetime {
  defer: Defer;
  wait: Wait;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const SILENT_MILLISECONDS = 2000;
const RETRY_MILLISECONDS = 200;

/** For a caller that has a deadline of its own. */
export const withoutLimit: Wait = (_aim, work) => work(new AbortController().signal);

function limitedWait(log: Log, seconds: number, stopping: AbortSignal): Wait {
  return async (aim, work, patience = 1) => {
    stopping.throwIfAborted();
    const ended = new AbortController();
    let excuse = '';
    const notice = setTimeout(() => log.warn(`still waiting to ${aim}${excuse}`), SILENT_MILLISECONDS);
    const attempt = (): ReturnType<typeof work> =>
      work(ended.signal).catch(async (error) => {
        if (!(error instanceof NotYetError)) throw error;
        excuse = ` (${error.message})`;
        await pause(RETRY_MILLISECONDS, ended.signal);
        ended.signal.throwIfAborted();
        return attempt();
      });
    try {
      const working = attempt();
      if (await endsWithin(1000 * seconds * patience, working, stopping)) return await working;
      throw new Error(`gave up after ${seconds * patience} s${excuse}. ZETAMINE_START_TIMEOUT allows more.`);
    } catch (error) {
      stopping.throwIfAborted();
      if (error instanceof StartError) throw error;
      throw new StartError(`Cannot ${aim}: ${messageOf(error instanceof StoreUnavailableError ? error.cause : error)}`);
    } finally {
      clearTimeout(notice);
      ended.abort();
    }
  };
}

export async function startListening(
  wait: Wait,
  host: string,
  port: number,
  listen: () => Promise<unknown>,
): Promise<void> {
  await wait(`listen on ${host}:${port}`, () =>
    listen().catch((error) => {
      throw codeOf(error) === 'EADDRINUSE' ? new Error('the port is in use. Name another with --port.') : error;
    }),
  );
}

/** Runs `start`, waits for a signal to stop, and undoes what was started; it does that too if `start` is cut short. */
export async function runUntilSignal(
  log: Log,
  startSeconds: number,
  start: (lifetime: Lifetime) => Promise<void>,
): Promise<void> {
  const stopping = new AbortController();
  const stopped = once(stopping.signal, 'abort');
  // The handlers stay: npm passes on the Ctrl-C that the terminal has sent already, and that must not cut the drain.
  for (const signal of SIGNALS) process.on(signal, () => stopping.abort());

  const stops: Parameters<Defer>[0][] = [];
  const lifetime: Lifetime = {
    defer: (stop) => stops.unshift(stop),
    wait: limitedWait(log, startSeconds, stopping.signal),
  };
  try {
    await start(lifetime).catch((error) => {
      if (error !== stopping.signal.reason) throw error;
    });
    await stopped;
    log.info('stopping');
  } finally {
    for (const stop of stops) {
      try {
        await stop();
      } catch (error) {
        log.warn({ err: error }, 'a part of the service did not stop cleanly');
      }
    }
  }
}
