import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { TaskRequest } from '../../src/engine/tasks/registry.js';
import { runRequest } from '../../src/engine/tasks/requests.js';
import { expanded, PAPER_RESULTS } from '../support/formulas.js';
import { startService, type TestService } from '../support/service.js';
import { until } from '../support/service-process.js';
import { ENDLESS_JOB, startRunning, UNKNOWN_ID } from '../support/service-work.js';

let service: TestService;
beforeAll(async () => {
  // With so long a lease, only a notice can tell the worker of a cancel.
  service = await startService({ args: ['--workers', '0'], env: { ZETAMINE_LEASE: '3600' } });
  await service.startWorker();
});
afterAll(() => service?.close());

const newestJob = async () => (await service.call('GET', '/v1/jobs?limit=1')).items[0]?.id;

describe('a job', () => {
  it('is accepted with its address, and can be awaited there', async () => {
    const request = { kind: 'reduce', input: 'ζ(2, 1)' };
    const { status, headers, body } = await service.request('POST', '/v1/jobs', request);
    expect(status).toBe(202);
    expect(body).toMatchObject({ state: 'queued', request, title: 'ζ(2, 1)', latex: ['\\zeta(2,1)'] });
    expect(headers.get('location')).toBe(`/v1/jobs/${body.id}`);
    const job = await service.call('GET', `${headers.get('location')}?wait=170`);
    expect(job).toMatchObject({ state: 'done', outcome: 'found', fromDatabase: false, result: { formula: 'z(3)' } });
  });

  it('takes named terms, and no file', async () => {
    const job = await service.call('POST', '/v1/jobs', { kind: 'reduce', input: 'z(2)', terms: ['P = pi^2', 'z(3)'] });
    expect(await service.call('GET', `/v1/jobs/${job.id}?wait=170`)).toMatchObject({ result: { formula: '1/6*P' } });
    const refused = await service.request('POST', '/v1/jobs', { kind: 'reduce', input: 'z(2)', terms: '@basis.txt' });
    expect(refused.status).toBe(400);
  });

  it.each(PAPER_RESULTS)('finds equation $equation of the paper', async ({ left, right, options }) => {
    const { result } = await service.runJob({ kind: 'reduce', input: left, ...options });
    expect(expanded(result.formula)).toEqual(expanded(right));
  });

  it.each<TaskRequest>([
    { kind: 'eval', input: 'z(5,3)', digits: 100 },
    { kind: 'reduce', input: 'z(5,3)', basis: 'zeta' },
    { kind: 'reduce', input: 'sum(H(n)^2/n^2)', format: 'latex' },
    { kind: 'verify', input: 'z(2,1) = z(3)' },
    { kind: 'prove', input: 'z(-2,1) = z(3)/8', certificate: true },
    { kind: 'reduce', input: 'z(3,1)', certificate: true },
    { kind: 'compendium', equation: '75', prove: true },
    { kind: 'minpoly', input: 'sqrt(2)+sqrt(3)' },
    { kind: 'relate', inputs: ['z(1,2)', 'z(3)'], order: 'ascending' },
    { kind: 'compendium', equation: '69', digits: 40 },
    { kind: 'census', name: 'self-dual-12' },
    { kind: 'depth', input: 'z(4,1,1)' },
  ])("gives the library's result for $kind", async (request) => {
    expect((await service.runJob(request)).result).toEqual(await runRequest(request));
  });

  it('keeps the course of its search, down to the drop', async () => {
    const { trace } = await service.runJob({ kind: 'reduce', input: 'z(-1,2,-1,1,-2,1)', basis: 'alternating' });
    const residuals = trace.map((point: { log10Residual: number }) => point.log10Residual);
    expect(residuals.length).toBeGreaterThan(5);
    expect(residuals.at(-1)).toBeLessThan(residuals.at(-2) - 20);
  });

  it('ends inconclusive, with a bound, when its search runs out of time', async () => {
    const job = await service.runJob({ kind: 'minpoly', input: 'pi', degree: 60, maxNorm: '1e900', timeout: 0.3 });
    expect(job.result).toMatchObject({ status: 'inconclusive', bound: expect.stringMatching(/^\d/) });
  });

  it('fails when an evaluation runs out of time', async () => {
    const job = await service.runJob({ kind: 'eval', input: 'z({3,-1}_20)', digits: 50_000, timeout: 0.2 });
    expect(job).toMatchObject({ state: 'failed', error: { code: 'timeout' } });
  });

  it('fails with the cause when only its evaluation shows a fault', async () => {
    const job = await service.runJob({ kind: 'eval', input: 'log(1 - z(3))' });
    expect(job).toMatchObject({ state: 'failed', error: { code: 'undefined' } });
  });

  it('reports its progress, and is cancelled and retried from another process', async () => {
    const path = `/v1/jobs/${await startRunning(service, 'jobs', ENDLESS_JOB)}`;
    await until('progress', async () => (await service.call('GET', path)).progress);
    expect((await service.call('GET', `${path}?wait=0.05`)).state).toBe('running');
    expect((await service.request('POST', `${path}/retry`)).status).toBe(409);

    const waiting = service.call('GET', `${path}?wait=300`);
    expect((await service.call('DELETE', path)).state).toBe('cancelled');
    expect((await waiting).state).toBe('cancelled');
    // The worker has one slot, so this ends only if the computation has stopped.
    const next = await service.runJob({ kind: 'eval', input: '1+1' });
    expect(next.state).toBe('done');
    expect(await service.call('DELETE', `/v1/jobs/${next.id}`)).toEqual(next);

    await service.call('POST', `${path}/retry`);
    await until('the retry to run', async () => (await service.call('GET', path)).state === 'running');
    await service.call('DELETE', path);
  });
});

describe('bad input', () => {
  it.each([
    [{ kind: 'reduce', input: '2*z(1,2)' }, { code: 'divergent', position: expect.any(Number) }, /diverges/],
    [{ kind: 'eval', input: 'z(2,,1)' }, { code: 'syntax', position: 4 }, /./],
    [{ kind: 'relate', inputs: ['pi', 'z(2'] }, { code: 'syntax', source: 'z(2' }, /./],
    [{ kind: 'eval', input: 'z(2)\u0000' }, { code: 'syntax', position: 4 }, /./],
    [{ kind: 'eval', input: 'z(2)+\ud800' }, { code: 'syntax', position: 5 }, /./],
    [{ kind: 'eval', input: 'z(3)', digits: 100_001 }, { code: 'limit' }, /100,000 digits/],
    [{ kind: 'reduce', input: 'z({2}_201)' }, { code: 'limit' }, /weight 400/],
    [{ kind: 'eval', input: '10^10^10' }, { code: 'limit' }, /exact number/],
    [{ kind: 'eval', input: 'z(3)', timeout: -1 }, { code: 'option' }, /timeout/],
    [{ kind: 'census', name: 'none\u0000' }, { code: 'option' }, /census/],
    [{ kind: 'reduce', input: 1.2020569031595942 }, { code: 'option' }, /input must be a string/],
    [{ kind: 'eval', input: 'z(3)', digts: 5 }, { code: 'option' }, /no field "digts"/],
    [{ kind: 'solve', input: 'z(3)' }, { code: 'option' }, /kind must be one of eval, reduce/],
    [{ kind: 'relate' }, { code: 'option' }, /inputs/],
    [null, { code: 'option' }, /must be object/],
  ])('%j is refused before anything is queued', async (request, cause, detail) => {
    const before = await newestJob();
    const { status, headers, body, text } = await service.request('POST', '/v1/jobs', request);
    expect([status, headers.get('content-type')]).toEqual([400, 'application/problem+json; charset=utf-8']);
    expect(body).toMatchObject({ status: 400, title: 'Bad Request', ...cause, detail: expect.stringMatching(detail) });
    expect(text).not.toMatch(/\.js:\d/);
    expect(await newestJob()).toBe(before);
  });

  it.each([
    ['GET', '/v1/jobs/nothing', 404],
    ['GET', '/v1/jobs/%00?wait=1', 404],
    ['GET', '/v1/jobs/%zz', 400],
    ['DELETE', `/v1/jobs/${UNKNOWN_ID}`, 404],
    ['GET', `/v1/jobs/${UNKNOWN_ID}?wait=soon`, 400],
    ['GET', '/v1/jobs?cursor=%00', 400],
    ['GET', '/v1/jobs?limit=1.5', 400],
    ['GET', '/v1/nothing', 404],
  ])('%s %s is a problem with status %i', async (method, path, status) => {
    expect((await service.request(method, path)).body).toMatchObject({ status, detail: expect.any(String) });
  });

  it('is an answer, not a refusal, in a dry run or a preview', async () => {
    const error = { code: 'syntax', message: expect.any(String), position: 4 };
    expect(await service.call('POST', '/v1/jobs/check', { kind: 'eval', input: 'z(2,,1)' })).toEqual({ error });
    expect(await service.call('POST', '/v1/preview', { input: 'z(2,,1)' })).toEqual({ error });
    expect(await service.call('POST', '/v1/jobs/check', { kind: 'eval', input: 'z(2,1)' })).toEqual({});
  });
});

describe('an Idempotency-Key', () => {
  const submit = (request: object, key: string) =>
    service.request('POST', '/v1/jobs', request, { 'idempotency-key': key });

  it('makes one job of repeats, even when they come at once', async () => {
    const answers = await Promise.all(Array.from({ length: 8 }, () => submit({ kind: 'eval', input: 'pi' }, 'a')));
    answers.push(await submit({ input: 'pi', kind: 'eval' }, 'a'));
    expect(new Set(answers.map(({ status, body }) => `${status} ${body.id}`))).toEqual(
      new Set([`202 ${await newestJob()}`]),
    );
  });

  it('is refused for another request', async () => {
    await submit({ kind: 'eval', input: 'pi' }, 'b');
    expect((await submit({ kind: 'eval', input: 'e' }, 'b')).status).toBe(422);
  });
});

it('lists jobs by cursor, newest first', async () => {
  const ids = [];
  for (const input of '12345') ids.unshift((await service.runJob({ kind: 'eval', input })).id);
  const first = await service.call('GET', '/v1/jobs?limit=3&state=done');
  const second = await service.call('GET', `/v1/jobs?limit=2&state=done&cursor=${first.nextCursor}`);
  expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(ids);
});

it('previews a sum and an equation, and renders terms', async () => {
  expect(await service.call('POST', '/v1/preview', { input: 'z(1,-2)', order: 'ascending' })).toMatchObject({
    text: 'z(-2,1)',
    index: [-2, 1],
    series: expect.stringContaining('\\sum'),
    isEquation: false,
  });
  const equation = await service.call('POST', '/v1/preview', { input: 'ζ(2,1)==z(3)' });
  expect(equation).toMatchObject({ text: 'z(2,1) = z(3)', isEquation: true });
  expect(
    await service.call('POST', '/v1/render', { terms: [{ coefficient: '-5/8', monomial: 'z(3)' }] }),
  ).toMatchObject({
    formula: { text: '-5/8*z(3)', gp: '-5/8*zeta(3)' },
    latex: { 'z(3)': '\\zeta(3)' },
  });
});
