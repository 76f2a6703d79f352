import type { PricePeriod } from '@/lib/engine/catalog/prices/price-period';

/** Remembers each store's period until it is over, so that a cached page costs no query and needs no timer or job. */
export class PricePeriods<Store extends { id: string }> {
  private readonly known = new Map<string, Promise<PricePeriod>>();

  constructor(private readonly lookUp: (store: Store, now: number) => Promise<PricePeriod>) {}

  /** When a special of the store last started or ended. */
  async lastChange(store: Store, now: number): Promise<number> {
    const remembered = this.known.get(store.id);
    const period = await remembered?.catch(() => undefined);
    if (period && now < period.until) return period.from;
    // Of the requests that find it over together, only the first looks it up.
    if (this.known.get(store.id) === remembered || !this.known.has(store.id))
      this.known.set(store.id, this.lookUp(store, now));
    const next = await this.known.get(store.id);
    return next && now < next.until ? next.from : now;
  }

  forget(storeId: string): void {
    this.known.delete(storeId);
  }

  forgetAll(): void {
    this.known.clear();
  }
}
