import { eq, sql } from 'drizzle-orm';
import {
  MOST_MEMBERS,
  productRelations,
  type RelationKind,
  relationKinds,
} from '@/lib/engine/catalog/relations/schema';
import { MOST_RELATED } from '@/lib/engine/marketing/relations/edit-relations';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { Spool } from '@/lib/engine/transfer/spool';
import type { FieldChange } from '@/lib/engine/transfer/tally';
import { isAnyOf } from '@/lib/platform/db/columns';
import { planForBulkWrite } from '@/lib/platform/db/statistics';
import type { ProductDraft, ProductReference } from './drafts';
import type { PlannedProduct } from './plan-products';
import { ProductFinder } from './product-finder';
import { planAfresh } from './stored';
import { textIn } from './texts';
import { type Target, upsert } from './upsert';

interface Wish {
  row: number;
  id: string;
  name: string;
  isCounted: boolean;
  relations: NonNullable<ProductDraft['relations']>;
}

interface List {
  productId: string;
  kind: RelationKind;
  relatedIds: string[];
}

const target: Target<Omit<typeof productRelations.$inferSelect, 'storeId'>> = {
  table: 'product_relations',
  types: { productId: 'uuid', kind: 'text', relatedId: 'uuid', position: 'int' },
};

const wordsOf = (reference: ProductReference): string => Object.values(reference).join();

/** Relations are planned once every product has been checked, and written once every product exists. */
export class Relations {
  private readonly finder = new ProductFinder();
  private readonly wishes: Spool<Wish>;
  private readonly changed: Spool<List>;
  private readonly mains = new Set<string>();
  private readonly dependents = new Set<string>();

  constructor(private readonly run: ImportRun) {
    this.wishes = new Spool(run.scratchFolder);
    this.changed = new Spool(run.scratchFolder);
  }

  /** Hears of every product that is imported, since any may be named by another. */
  async note(draft: ProductDraft, product: PlannedProduct, isCounted: boolean): Promise<void> {
    this.finder.add(draft, product);
    const { row, relations } = draft;
    const name = textIn(product.details.name, this.run.context.language);
    if (relations) await this.wishes.add({ row, id: product.id, name, isCounted, relations });
  }

  async plan(): Promise<void> {
    const { db, store } = this.run.context;
    if (this.run.writes) await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`relations ${store.id}`}))`);
    const needs = await db.select().from(productRelations).where(eq(productRelations.kind, 'dependents'));
    for (const { productId, relatedId } of needs) this.addDependent(productId, relatedId);

    for await (const batch of this.wishes.batches()) {
      await this.finder.lookUp(
        db,
        batch.flatMap(({ relations }) => Object.values(relations).flat()),
      );
      const stored = await this.readLists(batch.map(({ id }) => id));
      for (const wish of batch) await this.planLists(wish, stored);
    }
  }

  async write(): Promise<number> {
    const { db } = this.run.context;
    for await (const lists of this.changed.batches()) {
      await planAfresh(db);
      for (const kind of new Set(lists.map((list) => list.kind))) {
        const ids = lists.flatMap((list) => (list.kind === kind ? list.productId : []));
        await db.delete(productRelations).where(sql`kind = ${kind} and ${isAnyOf(productRelations.productId, ids)}`);
      }
      await planForBulkWrite(db);
      const rows = lists.flatMap(({ relatedIds, ...list }) =>
        relatedIds.map((relatedId, position) => ({ ...list, relatedId, position })),
      );
      await upsert(db, target, rows);
    }
    return this.changed.size;
  }

  private async readLists(ids: string[]): Promise<Map<string, string[]>> {
    const { db } = this.run.context;
    await planAfresh(db);
    const rows = await db
      .select()
      .from(productRelations)
      .where(isAnyOf(productRelations.productId, ids))
      .orderBy(productRelations.position);
    const lists = new Map<string, string[]>();
    for (const { productId, kind, relatedId } of rows) {
      if (!lists.get(productId + kind)?.push(relatedId)) lists.set(productId + kind, [relatedId]);
    }
    return lists;
  }

  private async planLists(wish: Wish, stored: Map<string, string[]>): Promise<void> {
    const { row, id, name, isCounted } = wish;
    const changes: FieldChange[] = [];
    for (const kind of relationKinds.filter((each) => wish.relations[each])) {
      const related = this.resolve(wish, kind);
      const relatedIds = [...related.keys()];
      if (relatedIds.join() === (stored.get(id + kind) ?? []).join()) continue;
      changes.push({ field: kind, to: [...related.values()].join(', ') });
      await this.changed.add({ productId: id, kind, relatedIds });
    }
    if (isCounted) return;
    if (changes.length === 0) this.run.tally.count('products', 'unchanged');
    else this.run.tally.show('products', 'changed', () => ({ row, label: name, changes }));
  }

  /** By id, with the file's word for each. */
  private resolve({ row, id, relations }: Wish, kind: RelationKind): Map<string, string> {
    const { findings } = this.run;
    const maximum = kind === 'members' ? MOST_MEMBERS : MOST_RELATED;
    const related = new Map<string, string>();
    for (const reference of relations[kind] ?? []) {
      const value = wordsOf(reference);
      const relatedId = this.finder.idOf(reference);
      if (relatedId === id || (relatedId && related.has(relatedId))) continue;
      if (!relatedId) findings.warn(row, 'unknownRelated', { value });
      else if (related.size >= maximum)
        findings.warnOnce(row, kind === 'members' ? 'tooManyMembers' : 'tooManyRelated', { maximum });
      else if (kind === 'dependents' && !this.addDependent(id, relatedId))
        findings.warn(row, 'dependentChain', { value });
      else related.set(relatedId, value);
    }
    return related;
  }

  /** One level, so that no two products can each wait for the other. */
  private addDependent(mainId: string, dependentId: string): boolean {
    if (this.dependents.has(mainId) || this.mains.has(dependentId)) return false;
    this.mains.add(mainId);
    this.dependents.add(dependentId);
    return true;
  }
}
