import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startService, type TestService } from '../support/service.js';
import { until } from '../support/service-process.js';
import { ENDLESS_BUILD, ENDLESS_JOB, UNKNOWN_ID } from '../support/service-work.js';

type Responses = Record<string, { content: Record<string, { schema: object }> }>;

const ajv = new Ajv2020({ strict: false, formats: { 'date-time': /^\d{4}-\d\d-\d\dT[\d:.]+Z$/ } });
const exercised = new Set<string>();
let service: TestService;
let paths: Record<string, Record<string, { responses: Responses }>>;

beforeAll(async () => {
  service = await startService();
  ({ paths } = await service.call('GET', '/openapi.json'));
});
afterAll(() => service?.close());

function faultsOf(method: string, path: string, status: number, type: string, body: unknown) {
  const { responses } = paths[path]![method.toLowerCase()]!;
  const { schema } = (responses[status] ?? responses[`${String(status)[0]}XX`])!.content[type]!;
  return ajv.validate(schema, body) ? [] : ajv.errors;
}

/** Makes a request, and holds its answer against the document. */
async function conforming(route: string, { id = '', query = '', body = undefined as unknown, status = 200 } = {}) {
  const [method, path] = route.split(' ') as [string, string];
  const answer = await service.request(method, `${path.replace('{id}', id)}?${query}`, body);
  expect(answer.status, answer.text).toBe(status);
  const type = answer.headers.get('content-type')!.split(';')[0]!;
  expect(faultsOf(method, path, status, type, answer.body ?? answer.text), `${route}: ${answer.text}`).toEqual([]);
  if (status < 300) exercised.add(route);
  return answer.body;
}

it('keeps the routes of commit 74352c7', () => {
  const { routes } = JSON.parse(readFileSync('test/fixtures/release-74352c7.json', 'utf8'));
  const offered = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  expect(offered).toEqual(expect.arrayContaining(routes));
});

it('has schemas that an answer can fail', () => {
  const faults = (body: object) => faultsOf('GET', '/v1/access', 200, 'application/json', body);
  expect(faults({ tokenRequired: true })).not.toEqual([]);
  expect(faults({ tokenRequired: true, authorized: true, more: 1 })).not.toEqual([]);
});

it('describes jobs of every kind, in every state', async () => {
  for (const body of [
    { kind: 'eval', input: 'z(3)' },
    { kind: 'eval', input: 'log(1 - z(3))' },
    { kind: 'reduce', input: 'z(2,1,-2,-2)' },
    { kind: 'reduce', input: 'z(5,3)', basis: 'zeta' },
    { kind: 'reduce', input: '1.2020569031595942854', weight: 3 },
    { kind: 'verify', input: 'z(3) = 1' },
    { kind: 'minpoly', input: 'sqrt(2)' },
    { kind: 'identify', input: '1.618033989' },
    { kind: 'reduce', input: '1.6449340668' },
    { kind: 'relate', inputs: ['1.4142135623730950488', 'sqrt(2)'] },
    { kind: 'compendium', equation: '21', digits: 30 },
    { kind: 'census', name: 'self-dual-12' },
    { kind: 'depth', input: 'z(4,2)' },
  ]) {
    const { id } = await conforming('POST /v1/jobs', { body, status: 202 });
    expect(await conforming('GET /v1/jobs/{id}', { id, query: 'wait=170' })).toHaveProperty('finishedAt');
  }
  const { id } = await conforming('POST /v1/jobs', { body: ENDLESS_JOB, status: 202 });
  await until('progress', async () => (await conforming('GET /v1/jobs/{id}', { id })).progress);
  await conforming('GET /v1/jobs', { query: 'limit=11' });
  await conforming('POST /v1/jobs/{id}/retry', { id, status: 409 });
  for (const route of ['DELETE /v1/jobs/{id}', 'POST /v1/jobs/{id}/retry', 'DELETE /v1/jobs/{id}'])
    await conforming(route, { id });
  await conforming('GET /v1/jobs/{id}', { id: UNKNOWN_ID, status: 404 });
  await conforming('POST /v1/jobs', { body: { kind: 'relate', inputs: ['1', 'z(1)'] }, status: 400 });
  await conforming('POST /v1/jobs/check', { body: { kind: 'eval', input: 'z(1)' } });
});

it('describes builds and sums', async () => {
  const file = Buffer.from('z(5,3)\nz(4,4)\nz(1)\n');
  const uploaded = await conforming('POST /v1/builds/upload', { body: file, query: 'basis=zeta', status: 202 });
  await conforming('GET /v1/builds/{id}', { id: uploaded.id, query: 'wait=170' });
  await conforming('POST /v1/builds/upload/count', { body: file });
  await conforming('POST /v1/builds/upload', { body: {}, status: 415 });
  await conforming('POST /v1/builds/count', { body: { weight: 99 } });
  const { id } = await conforming('POST /v1/builds', { body: ENDLESS_BUILD, status: 202 });
  for (const route of ['DELETE /v1/builds/{id}', 'POST /v1/builds/{id}/retry', 'DELETE /v1/builds/{id}']) {
    await conforming(route, { id });
  }
  await conforming('GET /v1/builds', { query: 'limit=1' });
  expect((await conforming('GET /v1/sums', { query: 'latex=true' })).items).toHaveLength(2);
  for (const format of ['jsonl', 'csv', 'gp']) await conforming('GET /v1/export', { query: `format=${format}` });
  await conforming('GET /v1/export', { query: 'format=pdf', status: 400 });
  await conforming('POST /v1/export/ticket');
});

it('describes the notation, the paper and the status', async () => {
  for (const input of ['z(2,1)', 'z(3) = 0.5', 'z(']) await conforming('POST /v1/preview', { body: { input } });
  await conforming('POST /v1/render', { body: { input: 'z(2,1)', terms: [{ coefficient: '1', monomial: 'z(3)' }] } });
  await conforming('GET /v1/compendium/{id}', { id: '21' });
  const instance = await conforming('GET /v1/compendium/{id}', { id: '18', query: 'm=2&n=3' });
  expect(instance.parameters).toEqual({ m: 2, n: 3 });
  for (const path of ['/v1/compendium', '/v1/censuses', '/v1/stats', '/v1/access', '/healthz', '/readyz', '/metrics']) {
    await conforming(`GET ${path}`);
  }
});

it('has no operation that the tests above leave out', () => {
  const documented = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  expect([...exercised].sort()).toEqual(documented.sort());
});
