import type { Progress } from '@/lib/engine/transfer/progress';

export const START_LENGTH = 64 * 1024;

/** A file that has been unpacked, and whose encoding is known. */
export interface TextFile {
  /** Its first 64 kB. */
  start: string;
  /** Reads it from the start, in pieces that may end anywhere. Line endings are as they were written. */
  chunks(progress?: Progress): AsyncIterable<string>;
}
