// The routes that the page uses. Their addresses are relative, so that it works below a proxy's path prefix.

import type { Build, BuildCount, BuildPage, BuildRequest, UploadQuery } from '../../../api/schemas/builds.js';
import type { ListQuery } from '../../../api/schemas/common.js';
import type { JobRequest } from '../../../api/schemas/job-request.js';
import type { Job, JobCheck, JobPage } from '../../../api/schemas/jobs.js';
import type { Preview, PreviewRequest, Rendering, RenderRequest } from '../../../api/schemas/notation.js';
import type { CensusList, CompendiumInstance, CompendiumList } from '../../../api/schemas/paper.js';
import type { Access, Stats } from '../../../api/schemas/status.js';
import type { ExportQuery, ExportTicket, SumPage, SumQuery } from '../../../api/schemas/sums.js';
import { queryString } from '../support/route.js';
import { request, token } from './request.js';

export type WorkKind = 'jobs' | 'builds';

export function getAccess(signal?: AbortSignal): Promise<Access> {
  return request('GET', 'v1/access', { signal });
}

export function getStats(signal: AbortSignal, family?: string): Promise<Stats> {
  return request('GET', `v1/stats${queryString({ family })}`, { signal });
}

export function preview(body: PreviewRequest, signal?: AbortSignal): Promise<Preview> {
  return request('POST', 'v1/preview', { body, signal });
}

export function render(body: RenderRequest, signal: AbortSignal): Promise<Rendering> {
  return request('POST', 'v1/render', { body, signal });
}

/** The LaTeX of each text. One request prints them all, each standing as a monomial. */
export async function typesetEach(texts: string[], signal: AbortSignal): Promise<string[]> {
  const { latex } = await render({ terms: texts.map((monomial) => ({ coefficient: '1', monomial })) }, signal);
  return texts.map((text) => latex[text]!);
}

export function checkJob(body: JobRequest, signal?: AbortSignal): Promise<JobCheck> {
  return request('POST', 'v1/jobs/check', { body, signal });
}

export function submitJob(body: JobRequest): Promise<Job> {
  return request('POST', 'v1/jobs', { body });
}

/** Answers as soon as the job has ended, or after `wait` seconds. */
export function getJob(id: string, wait: number, signal: AbortSignal): Promise<Job> {
  return request('GET', `v1/jobs/${encodeURIComponent(id)}?wait=${wait}`, { signal });
}

export function listJobs(query: ListQuery, signal: AbortSignal): Promise<JobPage> {
  return request('GET', `v1/jobs${queryString(query)}`, { signal });
}

export function listBuilds(query: ListQuery, signal: AbortSignal): Promise<BuildPage> {
  return request('GET', `v1/builds${queryString(query)}`, { signal });
}

export function cancel(kind: WorkKind, id: string): Promise<unknown> {
  return request('DELETE', `v1/${kind}/${id}`);
}

export function retry(kind: WorkKind, id: string): Promise<unknown> {
  return request('POST', `v1/${kind}/${id}/retry`);
}

export function countBuild(body: BuildRequest, signal: AbortSignal): Promise<BuildCount> {
  return request('POST', 'v1/builds/count', { body, signal });
}

export function startBuild(body: BuildRequest): Promise<Build> {
  return request('POST', 'v1/builds', { body });
}

export function countUpload(list: Blob, query: UploadQuery, signal: AbortSignal): Promise<BuildCount> {
  return request('POST', `v1/builds/upload/count${queryString(query)}`, { body: list, signal });
}

export function startUpload(list: Blob, query: UploadQuery): Promise<Build> {
  return request('POST', `v1/builds/upload${queryString(query)}`, { body: list });
}

export function searchSums(query: SumQuery, signal: AbortSignal): Promise<SumPage> {
  return request('GET', `v1/sums${queryString({ ...query, latex: true })}`, { signal });
}

/** An address from which the browser streams the export to disk. A link carries no token, so it takes a ticket. */
export async function exportAddress(query: ExportQuery): Promise<string> {
  const pass = token.value ? await request<ExportTicket>('POST', 'v1/export/ticket') : undefined;
  return `v1/export${queryString({ ...query, ticket: pass?.ticket })}`;
}

export function listCompendium(signal: AbortSignal): Promise<CompendiumList> {
  return request('GET', 'v1/compendium', { signal });
}

export function getInstance(
  equation: string,
  parameters: Record<string, number>,
  signal: AbortSignal,
): Promise<CompendiumInstance> {
  return request('GET', `v1/compendium/${equation}${queryString(parameters)}`, { signal });
}

export function listCensuses(signal: AbortSignal): Promise<CensusList> {
  return request('GET', 'v1/censuses', { signal });
}
