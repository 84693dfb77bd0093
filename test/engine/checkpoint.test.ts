import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { seemsUnimodular } from '../../src/engine/arithmetic/unimodular.js';
import {
  type ControlOptions,
  census,
  evaluate,
  folderStore,
  leastDepth,
  minpoly,
  type Progress,
  reduce,
  relate,
} from '../../src/engine/index.js';
import { LatticeSearch } from '../../src/engine/relations/pslq/lattice-search.js';
import { CancelledError } from '../../src/engine/support/errors.js';
import { memoryStore, rewritten, runPart } from '../support/checkpoints.js';
import { plantedDecimals } from '../support/relations.js';

const folder = mkdtempSync(join(tmpdir(), 'zetamine-checkpoint-'));
afterAll(() => rmSync(folder, { recursive: true }));

const roots = (count: number) => [2, 3, 5, 6, 7, 10, 11, 13, 14, 15, 17, 19].slice(0, count).map((n) => `sqrt(${n})`);
const quartic = (options: ControlOptions) => minpoly('2^(1/4)+3^(1/4)', { digits: 30, ...options });

/** The checkpoint of a task that was stopped halfway. */
function halfway(task: (options: ControlOptions) => unknown) {
  const store = memoryStore();
  expect(runPart(task, store, runPart(task, undefined).reports.length / 2).result).toBeUndefined();
  return store.text!;
}

describe('a task that is stopped again and again', () => {
  const [few, enough] = [plantedDecimals(20, 62), plantedDecimals(30, 150)];
  it.each<[string, object, (options: ControlOptions) => object]>([
    ['a relation', { relation: enough.relation }, (options) => relate(enough.inputs, options)],
    ['a candidate', { candidate: { relation: few.relation } }, (options) => relate(few.inputs, options)],
    ['an exclusion', { status: 'excluded' }, (options) => relate(roots(12), { maxNorm: '1e30', ...options })],
    ['the limit on digits', { status: 'inconclusive' }, (options) => relate(roots(9), { maxDigits: 150, ...options })],
    [
      'all the relations',
      { relations: { length: 3 }, complete: true },
      (options) =>
        relate([...roots(5), 'sqrt(8)', '10^9*sqrt(3)+sqrt(5)', 'sqrt(7)/3^40+sqrt(2)'], { all: true, ...options }),
    ],
    ['a polynomial', { status: 'found' }, quartic],
    [
      'a search for each degree',
      { status: 'inconclusive' },
      (options) => minpoly('3.14626436994197234232913506', options),
    ],
    ['several bases', { basis: 'alternating' }, (options) => reduce('z(-5,1,1)', options)],
  ])('ends as if it never was, and repeats no work: %s', (_, expected, task) => {
    const whole = runPart(task, undefined);
    expect(whole.result).toMatchObject(expected);
    const store = memoryStore();
    const parts = [runPart(task, store, 3)];
    while (!parts.at(-1)!.result && parts.length <= whole.reports.length) parts.push(runPart(task, store, 3));
    expect(JSON.stringify(parts.at(-1)!.result)).toBe(JSON.stringify(whole.result));
    const trace = (reports: typeof whole.reports) =>
      reports.map(({ size, digits, log10Bound }) => [size, digits, log10Bound]);
    expect(trace(parts.flatMap(({ reports }) => reports))).toEqual(trace(whole.reports));
    expect(parts.length).toBeGreaterThan(1);
    expect(runPart(task, store)).toEqual({ result: whole.result, reports: [] });
  });

  it.each([
    [146, 'inconclusive'],
    [186, 'found'],
  ])('ends alike when it is stopped at each step of block reduction, on %i decimals', (places, status) => {
    const { inputs, relation } = plantedDecimals(62, places);
    const whole = relate(inputs);
    expect([whole.status, whole.relation ?? whole.candidate?.relation]).toEqual([
      status,
      status === 'found' ? relation : undefined,
    ]);
    const [checkpoint, signal] = [memoryStore(), { aborted: false }];
    const { deepen } = LatticeSearch.prototype;
    const spy = vi.spyOn(LatticeSearch.prototype, 'deepen').mockImplementation(function (this: LatticeSearch, ...step) {
      signal.aborted = true;
      return deepen.apply(this, step);
    });
    let [result, stops] = [undefined as unknown, 0];
    for (; !result; signal.aborted = false) {
      try {
        result = relate(inputs, { checkpoint, signal });
      } catch (error) {
        if (!(error instanceof CancelledError)) throw error;
        stops++;
      }
    }
    spy.mockRestore();
    expect([result, stops > 0]).toEqual([whole, true]);
  });

  it('does not search again for the sums that a census has settled', () => {
    const checkpoint = memoryStore();
    function run(options: ControlOptions, last = Number.POSITIVE_INFINITY) {
      const [signal, reports] = [{ aborted: false }, [] as number[]];
      function onProgress({ done = 0 }: Progress) {
        reports[done] = (reports[done] ?? 0) + 1;
        signal.aborted = done > last;
      }
      return { result: census('self-dual-small', { weight: 8, signal, onProgress, ...options }), reports };
    }
    expect(() => run({ checkpoint }, 1)).toThrow('cancelled');
    const [whole, rest] = [run({}), run({ checkpoint })];
    expect(rest.result).toEqual(whole.result);
    expect(rest.reports.map((count, done) => count < whole.reports[done]!).lastIndexOf(true)).toBe(1);
  });

  it('keeps the rows that a least depth rests on, unless they fail their check', () => {
    const task = (options: ControlOptions) => leastDepth('z(4,2,2)', options);
    const [whole, store] = [runPart(task, undefined), memoryStore()];
    expect(runPart(task, store, whole.reports.length * 0.6).result).toBeUndefined();
    const rest = runPart(task, store);
    expect([rest.result, rest.reports.length < whole.reports.length]).toEqual([whole.result, true]);
    expect(runPart(task, store)).toEqual({ result: whole.result, reports: [] });
    const { text } = store;
    store.text = rewritten(text!, ({ entries }) => {
      for (const { name, data } of entries) if (name.includes(' rows ')) data[0] = data[0].replace(/\d+/, '$&7');
    });
    const rowsIn = (saved?: string) => saved!.match(/ rows .*?]/g);
    expect(rowsIn(store.text)).not.toEqual(rowsIn(text));
    expect([runPart(task, store).result, rowsIn(store.text)]).toEqual([whole.result, rowsIn(text)]);
  });

  it('carries on after a time-out, though the answer is to be written otherwise', () => {
    const checkpoint = memoryStore();
    const task = (options: ControlOptions) => reduce('z(-5,1,1)', { format: 'latex', ...options });
    const whole = runPart(task, undefined);
    const clock = vi.spyOn(Date, 'now').mockReturnValue(0);
    let reports = 0;
    const onProgress = ({ iterations }: Progress) => {
      if (iterations !== undefined && ++reports > whole.reports.length / 2) clock.mockReturnValue(2000);
    };
    const stopped = reduce('z(-5,1,1)', { checkpoint, timeout: 1, onProgress });
    clock.mockRestore();
    expect(stopped.reason).toMatch(/^The time ran out/);
    const rest = runPart((options) => task({ ...options, timeout: 60 }), checkpoint);
    expect(rest.result).toEqual(whole.result);
    expect(rest.reports.length).toBeLessThan(whole.reports.length / 2);
  });
});

describe('a checkpoint that cannot be used', () => {
  const text = halfway(quartic);
  const flipped = (at: number) => text.slice(0, at) + String.fromCharCode(text.charCodeAt(at) ^ 1) + text.slice(at + 1);
  const withSearch = (edit: (data: ReturnType<typeof JSON.parse>) => void) =>
    rewritten(text, ({ entries }) => edit(entries[0].data));

  it.each([
    ['', /is empty/],
    ['my notes on z(5,3), which are long enough\n', /is some other file/],
    [text.slice(0, 10), /cut short/],
    [text.slice(0, -1), /cut short/],
    [`${text}\n`, /checksum is wrong/],
    ...[20, 30, 120, text.length >> 1].map((at) => [flipped(at), /checksum is wrong/] as const),
    [text.replace('checkpoint 1', 'checkpoint 2'), /format 2, from a later zetamine/],
    [rewritten(text, (contents) => delete contents.entries), /cannot be read/],
    [withSearch((data) => data.basis.push(data.basis.pop().slice(0, 5))), /cannot be read/],
    [withSearch((data) => data.basis.splice(0, 1, data.basis[1])), /not unimodular/],
    [withSearch((data) => data.basis.splice(0, 1, data.basis[0].replace(/\w+/g, '$&0'))), /not unimodular/],
  ])('is refused with the cause, and left as it is (%#)', (bad, cause) => {
    const checkpoint = join(folder, 'bad');
    writeFileSync(checkpoint, bad);
    expect(() => quartic({ checkpoint })).toThrow(
      expect.objectContaining({ code: 'option', message: expect.stringMatching(cause) }),
    );
    expect(readFileSync(checkpoint, 'utf8')).toBe(bad);
    expect(quartic({ checkpoint: { ...memoryStore(bad), isScratch: true } })).toEqual(quartic({}));
  });

  it('is refused if it is that of another problem', () => {
    const checkpoint = memoryStore(text);
    expect(() => minpoly('2^(1/4)+5^(1/4)', { digits: 30, checkpoint })).toThrow('saved for another input');
    expect(() => minpoly('2^(1/4)+3^(1/4)', { checkpoint })).toThrow('saved with 30 for the option digits');
    expect(() => minpoly('2^(1/4)+3^(1/4)', { digits: 30, degree: 9, checkpoint })).toThrow(
      'without the option degree',
    );
    expect(() => reduce('2^(1/4)+3^(1/4)', { digits: 30, terms: 'pi', checkpoint })).toThrow('saved by minpoly');
    expect(checkpoint.text).toBe(text);
  });

  it('cannot make a false relation found', () => {
    const store = memoryStore();
    const truth = quartic({ checkpoint: store });
    const forged = rewritten(store.text!, ({ entries: [{ data }] }) => {
      data.finds[0].relation = data.finds[0].relation.replace(/^\w+/, '2');
    });
    expect(forged).not.toBe(store.text);
    expect(quartic({ checkpoint: memoryStore(forged) })).toEqual(truth);
  });

  it('cannot give one search the bound of another, on other numbers', () => {
    const [own, other] = [memoryStore(), memoryStore()];
    const truth = relate(['sqrt(2)', 'sqrt(8)'], { maxNorm: 100, checkpoint: own });
    expect(relate(roots(2), { maxNorm: 100, checkpoint: other }).status).toBe('excluded');
    const mixed = rewritten(own.text!, ({ entries }) => {
      entries[0].data = JSON.parse(other.text!.split('\n')[2]!).entries[0].data;
    });
    expect(relate(['sqrt(2)', 'sqrt(8)'], { maxNorm: 100, checkpoint: memoryStore(mixed) })).toEqual(truth);
  });

  it('still gives its matrix if its stage and its steering are those of another release', () => {
    const foreign = withSearch((data) => Object.assign(data, { stage: { name: 'polish' }, steering: { tours: 3 } }));
    const [whole, rest] = [runPart(quartic, undefined), runPart(quartic, memoryStore(foreign))];
    expect(rest.result!.polynomial).toBe(whole.result!.polynomial);
    expect(rest.reports[0]!.log10Bound).toBeGreaterThan(whole.reports[whole.reports.length >> 2]!.log10Bound!);
  });
});

describe('the place of a checkpoint', () => {
  it.each([
    [join(folder, 'missing', 'file'), /folder does not exist/],
    [folder, /is a folder/],
    ['/dev/null', /not a plain file/],
    ['', /needs the name of a file/],
  ])('is refused before any work: %s', (checkpoint, cause) => {
    const onProgress = vi.fn();
    expect(() => quartic({ checkpoint, onProgress })).toThrow(cause);
    expect(onProgress).not.toHaveBeenCalled();
  });

  it('may be a link, and is cleared of the drafts of dead processes only', () => {
    const own = mkdtempSync(join(folder, 'link-'));
    const kept = ['file.draft', `file.${process.pid}-a.draft`];
    for (const name of [...kept, 'file.99999999-a.draft']) writeFileSync(join(own, name), '');
    writeFileSync(join(own, 'file'), halfway(quartic));
    symlinkSync('file', join(own, 'link'));
    quartic({ checkpoint: join(own, 'link') });
    expect(readFileSync(join(own, 'file'), 'utf8')).toContain('"state":"found"');
    expect(readdirSync(own).sort()).toEqual([...kept, 'file', 'link'].sort());
  });

  it('may be a folder store, which holds one for each problem', () => {
    const checkpoint = folderStore(join(folder, 'store'));
    const tasks = [quartic, (options: ControlOptions) => relate(roots(3), options)];
    for (const task of tasks) expect(runPart(task, checkpoint).reports).not.toEqual([]);
    for (const task of tasks) expect(runPart(task, checkpoint).reports).toEqual([]);
  });

  it('may fail, which the answer survives and mentions', () => {
    const write = () => {
      throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
    };
    expect(quartic({ checkpoint: { read: () => undefined, write } })).toEqual({
      ...quartic({}),
      notes: ['The checkpoint could not be saved: the disk is full.'],
    });
  });

  it('is ignored, with a note, by a task that has no search', () => {
    expect(evaluate('z(3)', { checkpoint: memoryStore() }).notes[0]).toMatch(/checkpoint was ignored/);
  });
});

it('resumes from a checkpoint of format 1', () => {
  const checkpoint = memoryStore(readFileSync('test/fixtures/checkpoint-1.txt', 'utf8'));
  const { result, reports } = runPart(
    (options) => minpoly('2^(1/3)+10^7*sqrt(3)', { degree: 6, ...options }),
    checkpoint,
  );
  // With y = 3·10^14, (x³ + 3xy - 2)² = y·(3x² + y)².
  const y = 3n * 10n ** 14n;
  expect(result!.relation).toEqual([y ** 3n - 4n, 12n * y, -3n * y * y, 4n, 3n * y, 0n, -1n].map(String));
  expect(reports[0]!.log10Bound).toBeGreaterThan(10);
});

it('tells a unimodular matrix from others', () => {
  // Pascal's matrix has the determinant 1, and changing its last entry by d adds d to that.
  const pascal = [Array.from({ length: 40 }, () => 1n)];
  while (pascal.length < 40)
    pascal.push(pascal.at(-1)!.map((_, at, row) => row.slice(0, at + 1).reduce((a, b) => a + b)));
  const changed = (by: bigint) => pascal.with(39, pascal[39]!.with(39, pascal[39]![39]! + by)).reverse();
  expect([0n, -2n, -1n, 1n, 2n ** 100n].map((by) => seemsUnimodular(changed(by)))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
