// Real servers for tests and benchmarks, on loopback ports, with their data in temporary folders.

import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI } from './cli.js';
import { freePort, ServerProcess } from './service-process.js';

export const ZETAMINE = [process.execPath, CLI];

export const temporaryFolder = () => mkdtempSync(join(tmpdir(), 'zetamine-test-'));

export interface ServiceOptions {
  token?: string;
  redisUrl?: string;
  /** Further flags of `serve`. */
  args?: string[];
  env?: Record<string, string | undefined>;
  data?: string;
}

/** A `zetamine serve` process. A restart keeps its port and its data. */
export class TestService extends ServerProcess {
  readonly url: string;
  private readonly settings: Record<string, string | undefined>;
  private readonly workers: ServerProcess[] = [];

  constructor(
    port: number,
    readonly data: string,
    readonly options: ServiceOptions,
  ) {
    const { token, redisUrl, args = [], env } = options;
    const settings = { ZETAMINE_DATA: data, ZETAMINE_TOKEN: token, ZETAMINE_REDIS_URL: redisUrl, ...env };
    super([...ZETAMINE, 'serve', '--port', `${port}`, ...args], /is listening on/, {
      ZETAMINE_DRAIN: '1',
      ...settings,
    });
    this.url = `http://127.0.0.1:${port}`;
    this.settings = settings;
  }

  /** Of the embedded database. */
  get databaseUrl() {
    return readFileSync(join(this.data, 'database-url'), 'utf8').trim();
  }

  get postgresPid() {
    const home = join(this.data, 'postgres');
    const file = existsSync(home) && join(home, readdirSync(home)[0]!, 'postmaster.pid');
    return file && existsSync(file) ? Number.parseInt(readFileSync(file, 'utf8'), 10) : undefined;
  }

  /** A `zetamine worker` process with this service's settings. It closes with the service. */
  startWorker(slots = 1, env = {}) {
    const settings = { ZETAMINE_DRAIN: '0', ...this.settings, ...env };
    this.workers.push(new ServerProcess([...ZETAMINE, 'worker', '--workers', `${slots}`], /is ready/, settings));
    return this.workers.at(-1)!.start();
  }

  /** A JSON request, with the token. */
  async request(method: string, path: string, body?: unknown, headers: Record<string, string> = {}) {
    const isFile = body instanceof Uint8Array;
    const response = await fetch(this.url + path, {
      method,
      headers: {
        ...(this.options.token && { authorization: `Bearer ${this.options.token}` }),
        ...(body !== undefined && { 'content-type': isFile ? 'application/octet-stream' : 'application/json' }),
        ...headers,
      },
      body: isFile ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = text !== '' && /[/+]json\b/.test(response.headers.get('content-type') ?? '');
    return { status: response.status, headers: response.headers, text, body: isJson ? JSON.parse(text) : undefined };
  }

  /** The body of an answer that must be a success. */
  async call(method: string, path: string, body?: unknown) {
    const answer = await this.request(method, path, body);
    if (answer.status >= 300) throw new Error(`${method} ${path} answered ${answer.status}: ${answer.text}`);
    return answer.body ?? answer.text;
  }

  async runJob(request: object) {
    return this.call('GET', `/v1/jobs/${(await this.call('POST', '/v1/jobs', request)).id}?wait=170`);
  }

  async runBuild(request: object) {
    return this.call('GET', `/v1/builds/${(await this.call('POST', '/v1/builds', request)).id}?wait=290`);
  }

  /** Stops everything, and deletes the data. */
  async close() {
    await Promise.all(this.workers.map((worker) => worker.stop()));
    // After a kill, the next start is what stops the database.
    if (!this.isRunning && this.postgresPid) await this.start();
    await this.stop();
    rmSync(this.data, { recursive: true, force: true });
  }
}

export async function startService(options: ServiceOptions = {}) {
  return new TestService(await freePort(), options.data ?? temporaryFolder(), options).start();
}

/** A Redis of the test's own. With no flags it keeps nothing on disk. */
export async function startRedis(program: string, flags = ['--save', '']) {
  const [port, folder] = [await freePort(), temporaryFolder()];
  const command = [program, ...flags, '--port', `${port}`, '--bind', '127.0.0.1', '--dir', folder];
  const server = await new ServerProcess(command, /Ready to accept connections/).start();
  const close = () => server.kill().then(() => rmSync(folder, { recursive: true, force: true }));
  return Object.assign(server, { url: `redis://127.0.0.1:${port}`, close });
}
