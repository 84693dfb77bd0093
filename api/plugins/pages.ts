// The three things that a browser opens: the dashboard, the API's reference, and the queues' board.

import { join } from 'node:path';
import { createBullBoard } from '@bull-board/api';
import { BullMQAdapter } from '@bull-board/api/bullMQAdapter';
import { FastifyAdapter } from '@bull-board/fastify';
import fastifyStatic from '@fastify/static';
import swaggerUi from '@fastify/swagger-ui';
import type { Queue } from 'bullmq';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { builtFile } from '../../src/engine/support/built-file.js';
import type { Context } from '../context.js';
import { admit } from './access.js';
import { HttpError, problemOf } from './problems.js';

/** Nothing is loaded from elsewhere, and nothing inline runs. */
export const CONTENT_POLICY = {
  'default-src': ["'none'"],
  'script-src': ["'self'"],
  'style-src': ["'self'"],
  'font-src': ["'self'"],
  'img-src': ["'self'"],
  'connect-src': ["'self'"],
  'base-uri': ["'none'"],
  'form-action': ["'self'"],
  'frame-ancestors': ["'none'"],
};

const BOARD_PATH = '/admin/queues';

/** Swagger UI and Bull Board set styles inline, draw their icons from data URLs, and use `<base>`. */
function loosenContentPolicy(scope: FastifyInstance): void {
  const directives = {
    ...CONTENT_POLICY,
    'style-src': ["'self'", "'unsafe-inline'"],
    'img-src': ["'self'", 'data:'],
    'base-uri': ["'self'"],
  };
  const policy = Object.entries(directives).map(([name, sources]) => `${name} ${sources.join(' ')}`);
  scope.addHook('onRequest', async (_request, reply) => {
    reply.header('content-security-policy', policy.join('; '));
  });
}

export async function dashboard(scope: FastifyInstance): Promise<void> {
  admit(scope, 'anyone');
  await scope.register(fastifyStatic, {
    root: join(builtFile('api/app.js'), '..', '..', 'dashboard'),
    cacheControl: false,
    // The names of assets hold a hash of their content.
    setHeaders: (reply, path) =>
      reply.header('cache-control', /[/\\]assets[/\\][^/\\]+$/.test(path) ? 'max-age=31536000, immutable' : 'no-cache'),
  });
}

export async function reference(scope: FastifyInstance): Promise<void> {
  admit(scope, 'anyone');
  loosenContentPolicy(scope);
  scope.get('/openapi.json', { schema: { hide: true } }, async () => scope.swagger());
  await scope.register(swaggerUi, { routePrefix: '/docs', theme: { title: 'zetamine API' } });
}

/** The board passes its URL's text on to PostgreSQL, and the product of its paging numbers as a 32-bit integer. */
async function refuseUnfitUrl({ url, query }: FastifyRequest): Promise<void> {
  if (url.includes('%00')) throw new HttpError(400, 'request', 'The URL holds a NUL character');
  const { page = '1', jobsPerPage = '10' } = query as Record<string, unknown>;
  const isWhole = [page, jobsPerPage].every((count) => /^[1-9]\d*$/.test(String(count)));
  if (isWhole && Number(page) * Number(jobsPerPage) < 2 ** 31) return;
  throw new HttpError(400, 'request', 'page and jobsPerPage must be positive whole numbers, with a product below 2^31');
}

/** Read-only: the store is the truth, so cancelling and retrying go through the API. */
export async function queueBoard(scope: FastifyInstance, { service }: Context): Promise<void> {
  admit(scope, 'login');
  loosenContentPolicy(scope);
  scope.addHook('onRequest', refuseUnfitUrl);
  // The board's own calls have no deadline, and their errors do not tell an outage from a fault.
  scope.addHook('preHandler', async ({ routeOptions }) => {
    if (!routeOptions.url?.startsWith(`${BOARD_PATH}/api/`)) return;
    await service.queues.isPaused().catch(() => {
      throw new HttpError(503, 'unavailable', 'The queue is unavailable. Try again shortly.');
    });
  });
  const serverAdapter = new FastifyAdapter().setBasePath(BOARD_PATH);
  const queues = Object.values(service.queues.byLane).map(
    (queue) => new BullMQAdapter(queue as unknown as Queue, { readOnlyMode: true }),
  );
  createBullBoard({ queues, serverAdapter, options: { uiConfig: { boardTitle: 'zetamine' } } });
  // The board's own handler would turn a refusal, such as the 401 that asks a browser to log in, into a 500.
  serverAdapter.setErrorHandler((error) => {
    const problem = problemOf(error, scope.log);
    return { status: problem.status as 500, body: { ...problem } };
  });
  await scope.register(serverAdapter.registerPlugin(), { prefix: BOARD_PATH });
}
