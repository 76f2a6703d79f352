import type { TextStore } from './text-store';
import { comparable, type Value } from './values';

export interface StagedRow {
  /** Its place among the table's rows. */
  at: number;
  line: number;
  values: Value[];
}

/** By the hash of a value. It may name rows that no longer have the value, so whoever uses it checks. */
type Index = Map<number, number | number[]>;

const DELETED = -1;

/** A table's rows, in a texts. Memory holds a few numbers for each. */
export class StagedRows {
  count = 0;
  private offsets: number[] = [];
  private sizes: number[] = [];
  private lines: number[] = [];
  private readonly indexes = new Map<number, Index>();
  private readonly byKey = new Map<string | number, number>();

  constructor(
    private readonly texts: TextStore,
    private readonly keySlots: number[],
  ) {}

  /** The place of the row that has the same key. */
  placeOf(values: Value[]): number | undefined {
    const key = this.keyOf(values);
    return key === undefined ? undefined : this.byKey.get(key);
  }

  add(line: number, values: Value[]): void {
    this.count += 1;
    this.put({ at: this.lines.push(line) - 1, line, values }, []);
  }

  replace(row: StagedRow, values: Value[]): void {
    this.forgetKey(row);
    this.put({ ...row, values }, row.values);
  }

  delete(row: StagedRow): void {
    this.forgetKey(row);
    this.offsets[row.at] = DELETED;
    this.count -= 1;
  }

  clear(): void {
    [this.offsets, this.sizes, this.lines, this.count] = [[], [], [], 0];
    this.indexes.clear();
    this.byKey.clear();
  }

  read(at: number): StagedRow | undefined {
    const offset = this.offsets[at] ?? DELETED;
    if (offset === DELETED) return undefined;
    return { at, line: this.lines[at] ?? 1, values: JSON.parse(this.texts.read(offset, this.sizeAt(at))) };
  }

  sizeAt(at: number): number {
    return this.sizes[at] ?? 0;
  }

  /** The places of all rows, those that were deleted among them. */
  places(): Iterable<number> {
    return this.offsets.keys();
  }

  /** In order, the places of the rows that may have one of these values in this column. */
  placesWith(slot: number, values: Value[]): number[] {
    const index = this.indexOn(slot);
    const places = values.flatMap((value) => (value === null ? [] : (index.get(hashOf(value)) ?? [])));
    return places.length > 1 ? [...new Set(places)].sort((a, b) => a - b) : places;
  }

  mayHave(slot: number, value: string): boolean {
    return this.indexOn(slot).has(hashOf(value));
  }

  private indexOn(slot: number): Index {
    const known = this.indexes.get(slot);
    if (known) return known;
    const index: Index = new Map();
    for (const at of this.places()) enter(index, this.read(at)?.values[slot] ?? null, at);
    this.indexes.set(slot, index);
    return index;
  }

  private put({ at, values }: StagedRow, former: Value[]): void {
    const { offset, size } = this.texts.append(JSON.stringify(values));
    this.offsets[at] = offset;
    this.sizes[at] = size;
    const key = this.keyOf(values);
    if (key !== undefined) this.byKey.set(key, at);
    for (const [slot, index] of this.indexes) if (values[slot] !== former[slot]) enter(index, values[slot] ?? null, at);
  }

  private forgetKey({ at, values }: StagedRow): void {
    const key = this.keyOf(values);
    if (key !== undefined && this.byKey.get(key) === at) this.byKey.delete(key);
  }

  private keyOf(values: Value[]): string | number | undefined {
    const parts = this.keySlots.map((slot) => values[slot] ?? null);
    if (parts.length === 0 || !parts.every((part) => part !== null)) return undefined;
    const keys = parts.map(comparable);
    // A new string, for a slice of the dump would keep all of its chunk in memory.
    return keys.length === 1 && typeof keys[0] === 'number' ? keys[0] : JSON.stringify(keys);
  }
}

function enter(index: Index, value: Value, at: number): void {
  if (value === null) return;
  const hash = hashOf(value);
  const known = index.get(hash);
  if (Array.isArray(known)) known.push(at);
  else index.set(hash, known === undefined ? at : [known, at]);
}

function hashOf(value: string): number {
  const key = comparable(value);
  if (typeof key === 'number') return key;
  let hash = 0;
  for (let at = 0; at < key.length; at += 1) hash = (Math.imul(hash, 31) + key.charCodeAt(at)) | 0;
  return hash;
}
