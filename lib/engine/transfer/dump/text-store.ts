import { closeSync, openSync, readSync, writeSync } from 'node:fs';

const BUFFER_BYTES = 1024 * 1024;

/**
 * A scratch file of texts, each known by its place and its size. It is read without waiting: the system has it cached,
 * and a promise for each of a million rows would cost more than the reading.
 */
export class TextStore {
  private readonly file: number;
  private readonly pending = Buffer.allocUnsafe(BUFFER_BYTES);
  private pendingBytes = 0;
  private writtenBytes = 0;

  constructor(path: string) {
    this.file = openSync(path, 'w+', 0o600);
  }

  append(text: string): { offset: number; size: number } {
    const [offset, size] = [this.writtenBytes + this.pendingBytes, Buffer.byteLength(text)];
    if (this.pendingBytes + size > BUFFER_BYTES) {
      this.write(this.pending.subarray(0, this.pendingBytes));
      this.pendingBytes = 0;
    }
    if (size > BUFFER_BYTES) this.write(Buffer.from(text));
    else this.pendingBytes += this.pending.write(text, this.pendingBytes);
    return { offset, size };
  }

  read(offset: number, size: number): string {
    const start = offset - this.writtenBytes;
    if (start >= 0) return this.pending.toString('utf8', start, start + size);
    const bytes = Buffer.allocUnsafe(size);
    return bytes.toString('utf8', 0, readSync(this.file, bytes, 0, size, offset));
  }

  close(): void {
    closeSync(this.file);
  }

  private write(bytes: Buffer): void {
    for (let done = 0; done < bytes.length; ) done += writeSync(this.file, bytes, done);
    this.writtenBytes += bytes.length;
  }
}
