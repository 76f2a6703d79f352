import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import type { Progress } from '@/lib/engine/transfer/progress';

const PIECE_BYTES = 256 * 1024;
const LONGEST_WORD = 1024;

/** Fewer than `length` where the file ends. */
export async function bytesAt(path: string, position: number, length: number): Promise<Buffer> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** The file in pieces, none of which ends within a character of UTF-8 or a word of bytes above ASCII. */
export async function* piecesOf(path: string, progress?: Progress): AsyncIterable<Buffer> {
  const { size } = await stat(path);
  const stream = createReadStream(path, { highWaterMark: PIECE_BYTES });
  let held = Buffer.alloc(0);
  for await (const chunk of stream) {
    const bytes = Buffer.concat([held, chunk]);
    const end = safeEnd(bytes);
    held = bytes.subarray(end);
    yield bytes.subarray(0, end);
    await progress?.(stream.bytesRead / size);
  }
  if (held.length > 0) yield held;
}

function safeEnd(bytes: Buffer): number {
  let end = bytes.length;
  const floor = Math.max(0, end - LONGEST_WORD);
  while (end > floor && (bytes[end - 1] ?? 0) >= 0x80) end -= 1;
  while (end > Math.max(0, floor - 3) && ((bytes[end] ?? 0) & 0xc0) === 0x80) end -= 1;
  return end;
}
