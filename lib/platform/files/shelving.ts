import type { Readable } from 'node:stream';

export type Content = Uint8Array | AsyncIterable<Uint8Array>;

export interface StoredFile {
  key: string;
  bytes: number;
}

/** Where files are kept: the data folder, or a bucket. Keys are made by the engine, never taken from a user's file name. */
export interface Shelving {
  /** A reader sees the whole file or none of it. */
  save(key: string, content: Content): Promise<void>;
  /** Null for a missing file. Whoever does not read it to its end must destroy it. */
  open(key: string): Promise<Readable | null>;
  withLocalFile<T>(key: string, work: (path: string) => Promise<T>): Promise<T>;
  size(key: string): Promise<number | null>;
  /** A missing file is no fault. */
  delete(key: string): Promise<void>;
  move(from: string, to: string, now: Date): Promise<void>;
  /** The files in a folder and below it, in order of their keys. `isWanted` is asked of folders too. */
  list(folder: string, isWanted: (key: string) => boolean): Promise<(StoredFile & { writtenAt: Date })[]>;
  /** The same for all processes that see the same files. */
  identity(): Promise<string>;
}
