/** The service cannot start; the message tells its operator why, in plain words. */
export class StartError extends Error {
  override readonly name: string = 'StartError';
}

/** A server has said that it will be ready later. A wait of the start tries again, until its deadline. */
export class NotYetError extends Error {
  override readonly name: string = 'NotYetError';
}

/** The store did not answer, or broke off. The same call may succeed later. */
export class StoreUnavailableError extends Error {
  override readonly name: string = 'StoreUnavailableError';

  constructor(cause: unknown) {
    super(`The store is unavailable: ${messageOf(cause)}`, { cause });
  }
}

/** Node reports a refused connection to a name with several addresses with a code and no message. */
export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message || (codeOf(error) ?? error.name) : String(error);

/** The `code` of a system error or of a PostgreSQL error. */
export const codeOf = (error: unknown): string | undefined => (error as { code?: string } | undefined)?.code;
