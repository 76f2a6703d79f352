import { closeSync, openSync, readSync } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import { Refusal } from '@/lib/engine/transfer/findings';
import { importLimits, MEGABYTE } from '@/lib/engine/transfer/limits';
import { BATCH, type Progress } from '@/lib/engine/transfer/progress';
import { detached } from '@/lib/platform/text/detached';
import type { Row, RowGroup, Table } from './table';

/** Long rows make shorter batches. */
const BATCH_BYTES = 4 * MEGABYTE;

/** Rows on disk, as JSON. Only where each one starts is held in memory. */
export class RowSpool implements Pick<Table, 'size' | 'batches' | 'groupBy'> {
  /** Each row's offset, and then the end of the last. */
  private readonly offsets = [0];

  constructor(private readonly path: string) {}

  get size(): number {
    return this.offsets.length - 1;
  }

  async append(rows: Row[]): Promise<void> {
    const lines = rows.map((row) => JSON.stringify(row));
    for (const line of lines) this.offsets.push(this.offsetOf(this.size) + Buffer.byteLength(line));
    await appendFile(this.path, lines.join(''));
  }

  async *batches(progress: Progress = pause): AsyncIterable<Row[]> {
    for (const [from, to] of stretches(this.size, (index) => this.bytesOf(index))) {
      if (from > 0) await progress(from / this.size);
      yield this.read(Array.from({ length: to - from }, (_, at) => from + at));
    }
  }

  async groupBy(keyOf: (row: Row) => string | undefined): ReturnType<Table['groupBy']> {
    const members = new Map<string, number[]>();
    let index = 0;
    for await (const batch of this.batches()) {
      for (const row of batch) {
        const key = keyOf(row);
        const size = key === undefined ? 0 : members.get(key)?.push(index);
        if (key !== undefined && !size) members.set(detached(key), [index]);
        if (size && size > importLimits.rowsOfOneThing) {
          throw new Refusal('groupTooLarge', { value: key ?? '', maximum: importLimits.rowsOfOneThing }, row.number);
        }
        index += 1;
      }
    }
    const [keys, groups] = [[...members.keys()], [...members.values()]];
    return (progress) => this.groupBatches(keys, groups, progress);
  }

  private async *groupBatches(keys: string[], groups: number[][], progress = pause): AsyncIterable<RowGroup[]> {
    const bytesOf = (at: number): number => groups[at]?.reduce((sum, index) => sum + this.bytesOf(index), 0) ?? 0;
    for (const [from, to] of stretches(groups.length, bytesOf)) {
      if (from > 0) await progress(from / groups.length);
      const batch = groups.slice(from, to);
      const rows = this.read(batch.flat());
      let taken = 0;
      yield batch.map(({ length }, at) => {
        taken += length;
        return { key: keys[from + at] ?? '', rows: rows.slice(taken - length, taken) as RowGroup['rows'] };
      });
    }
  }

  /** Without waiting: scattered rows take a read each, and a turn of the event loop costs ten times the read. */
  private read(indexes: number[]): Row[] {
    const file = openSync(this.path, 'r');
    try {
      return runsOf(indexes).flatMap(([first, count]) => {
        const start = this.offsetOf(first);
        const bytes = Buffer.allocUnsafe(this.offsetOf(first + count) - start);
        readSync(file, bytes, 0, bytes.length, start);
        return Array.from({ length: count }, (_, at): Row => {
          const from = this.offsetOf(first + at) - start;
          return JSON.parse(bytes.toString('utf8', from, from + this.bytesOf(first + at)));
        });
      });
    } finally {
      closeSync(file);
    }
  }

  private offsetOf(index: number): number {
    return this.offsets[index] ?? 0;
  }

  private bytesOf(index: number): number {
    return this.offsetOf(index + 1) - this.offsetOf(index);
  }
}

const pause: Progress = () => setImmediate();

/** Cuts so many items into batches, each as its start and its end. */
function* stretches(count: number, bytesOf: (index: number) => number): Iterable<[number, number]> {
  for (let from = 0, to = 0; from < count; from = to) {
    for (let bytes = 0; to < count && to - from < BATCH && bytes < BATCH_BYTES; to += 1) bytes += bytesOf(to);
    yield [from, to];
  }
}

/** `3, 4, 5, 9` is three from 3, and one from 9. */
function runsOf(indexes: number[]): [first: number, count: number][] {
  const runs: [number, number][] = [];
  for (const index of indexes) {
    const last = runs.at(-1);
    if (last && last[0] + last[1] === index) last[1] += 1;
    else runs.push([index, 1]);
  }
  return runs;
}
