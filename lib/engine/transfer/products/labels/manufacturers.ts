import { manufacturers } from '@/lib/engine/catalog/schema';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { oncePerRun } from '@/lib/engine/transfer/products/planning';
import type { Target } from '@/lib/engine/transfer/products/upsert';
import { slugFrom } from '@/lib/platform/text/slugs';
import { Register } from './register';

export type Manufacturer = Omit<typeof manufacturers.$inferSelect, 'catalogId'>;

const target: Target<Manufacturer> = {
  table: 'manufacturers',
  types: { id: 'uuid', slug: 'text', name: 'text', description: 'jsonb', logo: 'text', website: 'text' },
  key: 'catalog_id, id',
  fixed: ['id', 'slug', 'name'],
};

export class Manufacturers extends Register<Manufacturer> {
  private readonly idsByName: Map<string, string>;

  constructor(
    private readonly run: ImportRun,
    stored: Manufacturer[],
  ) {
    super(target, stored, ({ slug }) => slug);
    this.idsByName = new Map(stored.map(({ id, name }) => [name, id]));
  }

  named(name: string, row: number): Manufacturer {
    const blank = { name, description: {}, logo: null, website: null };
    const manufacturer =
      this.get(this.idsByName.get(name) ?? null) ??
      this.add(row, slugFrom(name) || 'manufacturer', (id, slug) => ({ id, slug, ...blank }));
    this.idsByName.set(name, manufacturer.id);
    return manufacturer;
  }

  /** Keeps and counts it. */
  use(manufacturer: Manufacturer, row: number): void {
    if (!this.keep(manufacturer)) return;
    const { tally } = this.run;
    if (!this.isNew(manufacturer.id)) tally.count('manufacturers', 'unchanged');
    else tally.show('manufacturers', 'created', () => ({ row, label: manufacturer.name, changes: [] }));
  }
}

export const manufacturersOf = oncePerRun(
  async (run) => new Manufacturers(run, await run.context.db.select().from(manufacturers)),
);
