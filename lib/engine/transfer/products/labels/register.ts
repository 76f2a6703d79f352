import { randomUUID } from 'node:crypto';
import { Refusal } from '@/lib/engine/transfer/findings';
import { FreeSlugs } from '@/lib/engine/transfer/products/free-slugs';
import { type Target, upsert } from '@/lib/engine/transfer/products/upsert';
import type { Db } from '@/lib/platform/db/handles';

/** Of each kind, from one file. They are all held in memory. */
const MOST_NEW_LABELS = 100_000;

/**
 * The categories, manufacturers, tags or attributes that are stored, and those that a file asks for. A new one is
 * written only once it is kept, so a product that is skipped leaves none behind.
 */
export class Register<Row extends { id: string }> {
  private readonly rows: Map<string, Row>;
  private readonly slugs: FreeSlugs;
  /** By id, the slug that each new one was meant to have. */
  private readonly added = new Map<string, string>();
  private readonly kept = new Set<string>();
  private readonly unwritten = new Map<string, Row>();

  constructor(
    private readonly target: Target<Row>,
    stored: Row[],
    private readonly slugOf: (row: Row) => string,
  ) {
    this.rows = new Map(stored.map((row) => [row.id, row]));
    this.slugs = new FreeSlugs(new Set(stored.map(slugOf)));
  }

  get size(): number {
    return this.rows.size;
  }

  get(id: string | null): Row | undefined {
    return id === null ? undefined : this.rows.get(id);
  }

  isNew(id: string): boolean {
    return this.added.has(id);
  }

  /** Of namesakes, the one with this slug, or else one that is stored: two new ones with different slugs are two. */
  protected among(namesakes: Row[] = [], slug?: string): Row | undefined {
    if (!slug) return namesakes[0];
    const exact = namesakes.find((row) => (this.added.get(row.id) ?? this.slugOf(row)) === slug);
    return exact ?? namesakes.find(({ id }) => !this.isNew(id));
  }

  add(fileRow: number, wish: string, make: (id: string, slug: string) => Row): Row {
    if (this.added.size >= MOST_NEW_LABELS) throw new Refusal('tooManyLabels', { maximum: MOST_NEW_LABELS }, fileRow);
    const row = make(randomUUID(), this.slugs.take(wish));
    this.rows.set(row.id, row);
    this.added.set(row.id, wish);
    return row;
  }

  change(row: Row): void {
    this.rows.set(row.id, row);
    this.unwritten.set(row.id, row);
  }

  /** True the first time, which is when to count it. */
  keep(row: Row): boolean {
    if (this.kept.has(row.id)) return false;
    this.kept.add(row.id);
    if (this.isNew(row.id)) this.unwritten.set(row.id, row);
    return true;
  }

  isKept(id: string): boolean {
    return this.kept.has(id);
  }

  async write(db: Db): Promise<void> {
    await upsert(db, this.target, [...this.unwritten.values()]);
    this.unwritten.clear();
  }
}
