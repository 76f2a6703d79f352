import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { BATCH, type Progress } from '@/lib/engine/transfer/progress';

const CHARACTERS_PER_BATCH = 2_000_000;

/** A list on disk, read in batches that are bounded in number and size. Items pass through JSON. */
export class Spool<Item> {
  private readonly file: string;
  private readonly ends: number[] = [];
  private waiting: string[] = [];
  private characters = 0;
  size = 0;

  constructor(folder: string) {
    this.file = path.join(folder, `spool-${randomUUID()}`);
  }

  async add(item: Item): Promise<void> {
    const json = JSON.stringify(item);
    this.size += 1;
    this.characters += json.length;
    if (this.waiting.push(json) >= BATCH || this.characters >= CHARACTERS_PER_BATCH) await this.flush();
  }

  async *batches(progress?: Progress): AsyncIterable<Item[]> {
    await this.flush();
    for (const [at, end] of this.ends.entries()) {
      await progress?.(at / this.ends.length);
      const start = this.ends[at - 1] ?? 0;
      yield JSON.parse(await text(createReadStream(this.file, { start, end: end - 1 })));
    }
  }

  private async flush(): Promise<void> {
    if (this.waiting.length === 0) return;
    const bytes = Buffer.from(`[${this.waiting.join()}]`);
    this.waiting = [];
    this.characters = 0;
    this.ends.push((this.ends.at(-1) ?? 0) + bytes.length);
    await appendFile(this.file, bytes);
  }
}
