import { LRUCache } from 'lru-cache';
import type { CacheTag } from './invalidation';

/** A logical clock's reading. */
type Tick = number;

export interface Dependencies {
  tags: CacheTag[];
  /** When the page last changed by the passing of time alone, in milliseconds. */
  changedAt?: number;
}

/** When a page's rendering began, by both clocks. */
interface Start {
  tick: Tick;
  at: number;
}

interface Options<Page> {
  maxBytes: number;
  sizeOf(page: Page): number;
  dependenciesOf(key: string): Promise<Dependencies>;
  now(): number;
}

/**
 * Pages, or any other answers, in memory. A page is dated from when its rendering began, not from when it was stored: one that read
 * the database just before an edit and finished just after it is stale on arrival.
 */
export class TaggedCache<Page> {
  private clock: Tick = 0;
  private readonly lookUps = { hits: 0, misses: 0 };
  private readonly invalidatedAt = new Map<CacheTag, Tick>();
  private readonly underWay = new Map<string, { page: Promise<Page>; since: Start }>();
  private readonly pages: LRUCache<string, { page: Page; since: Start }>;

  constructor(private readonly options: Options<Page>) {
    this.pages = new LRUCache({
      maxSize: options.maxBytes,
      sizeCalculation: ({ page }, key) => options.sizeOf(page) + key.length,
    });
  }

  get figures(): { hits: number; misses: number; pages: number; bytes: number } {
    return { ...this.lookUps, pages: this.pages.size, bytes: this.pages.calculatedSize };
  }

  /** Callers who find it missing together wait for one rendering, unless something has changed since that began. */
  async obtain(key: string, render: () => Promise<Page>): Promise<Page> {
    const dependencies = await this.options.dependenciesOf(key);
    const known = [this.pages.get(key), this.underWay.get(key)].find(
      (one) => one && this.isFresh(one.since, dependencies),
    );
    this.lookUps[known ? 'hits' : 'misses'] += 1;
    if (known) return known.page;

    const since = this.start();
    const rendering = { page: render(), since };
    this.underWay.set(key, rendering);
    const isLatest = (): boolean => this.underWay.get(key) === rendering;
    try {
      const page = await rendering.page;
      if (isLatest()) this.pages.set(key, { page, since });
      return page;
    } finally {
      if (isLatest()) this.underWay.delete(key);
    }
  }

  /** For what is sent while it is made: the copy that is kept, if any, and a way to keep one that is begun now. */
  async lookUp(key: string): Promise<{ kept: Page | undefined; keep(page: Page): void }> {
    const dependencies = await this.options.dependenciesOf(key);
    const entry = this.pages.get(key);
    const since = this.start();
    return {
      kept: entry && this.isFresh(entry.since, dependencies) ? entry.page : undefined,
      keep: (page) => void this.pages.set(key, { page, since }),
    };
  }

  invalidate(tag: CacheTag): void {
    this.clock += 1;
    this.invalidatedAt.set(tag, this.clock);
  }

  private start(): Start {
    return { tick: this.clock, at: this.options.now() };
  }

  private isFresh(since: Start, { tags, changedAt = -Infinity }: Dependencies): boolean {
    const isUnchanged = (tag: CacheTag): boolean => (this.invalidatedAt.get(tag) ?? 0) <= since.tick;
    return changedAt <= since.at && isUnchanged('everything') && tags.every(isUnchanged);
  }
}
