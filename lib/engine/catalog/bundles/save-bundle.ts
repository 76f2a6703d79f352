import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { lockListedProduct } from '@/lib/engine/catalog/listings';
import { variants } from '@/lib/engine/catalog/schema';
import { requireSharedEdit } from '@/lib/engine/catalog/shared-edit';
import { isListedHere, lockVariants, type VariantRow } from '@/lib/engine/catalog/stock';
import { recordCounts } from '@/lib/engine/catalog/stock-ledger';
import { isAnyOf } from '@/lib/platform/db/columns';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found, invalidField, wrongState } from '@/lib/platform/operations/problem';
import { bundleLimits } from './limits';
import { bundleParts } from './schema';
import { namedBundle, readBundle, staffBundle } from './staff-bundles';

const newPart = z.object({ variantId: id, quantity: z.int().min(1).max(bundleLimits.quantity) });

function requireSoundParts(bundleId: string, parts: z.output<typeof newPart>[], known: VariantRow[]): void {
  parts.forEach(({ variantId }, at) => {
    const field = `parts.${at}.variantId`;
    const variant = known.find(({ id }) => id === variantId);
    if (!variant) throw invalidField(field, 'unknownPart');
    if (variant.isBundle || variantId === bundleId) throw invalidField(field, 'bundleInBundle');
    if (parts.findIndex((other) => other.variantId === variantId) < at) throw invalidField(field, 'repeatedPart');
  });
}

async function changeKind(
  context: StoreContext,
  variant: VariantRow,
  isBundle: boolean,
  stock: 0 | null,
): Promise<void> {
  await context.db.update(variants).set({ isBundle, stock, reorderLevel: null }).where(eq(variants.id, variant.id));
  await recordCounts(context, 'count', [{ variantId: variant.id, before: variant, stock }]);
}

export const setBundleParts = defineOperation({
  name: 'setBundleParts',
  summary: 'Say what a variant is made of. A bundle has no stock of its own, and with no parts it is a bundle no more.',
  route: 'PATCH /admin/products/{product}/bundles/{variantId}',
  access: { panel: 'products', right: 'edit' },
  input: namedBundle.extend({ parts: z.array(newPart).max(bundleLimits.parts).describe('Replaces the list') }),
  output: staffBundle,
  before: readBundle,
  async run(context, { parts, ...named }) {
    const { db, store } = context;
    const bundleId = named.variantId;
    const product = await lockListedProduct(db, named.product);
    await requireSharedEdit(context, product.id);
    // Whoever makes a bundle of one of these parts, or a part of this bundle, waits for the same locks.
    const isPartAlready = sql`${variants.id} in (select part_id from bundle_parts where bundle_id = ${bundleId})`;
    const ids = [bundleId, ...parts.map(({ variantId }) => variantId)];
    const locked = await lockVariants(db, sql`${isAnyOf(variants.id, ids)} and (${isListedHere} or ${isPartAlready})`);
    const before = await readBundle(context, named);
    const variant = found(locked.find(({ id }) => id === bundleId));
    if (parts.length > 0 && before.partOf !== null) throw wrongState('partCannotBeBundle', { bundle: before.partOf });
    requireSoundParts(bundleId, parts, locked);

    await db.delete(bundleParts).where(eq(bundleParts.bundleId, bundleId));
    if (parts.length > 0) {
      const rows = parts.map(({ variantId, quantity }, position) => ({ partId: variantId, quantity, position }));
      await db.insert(bundleParts).values(rows.map((row) => ({ ...row, productId: product.id, bundleId })));
      if (!variant.isBundle) await changeKind(context, variant, true, null);
    } else if (variant.isBundle) {
      // What could sell out as a bundle must not become endless by being taken apart.
      await changeKind(context, variant, false, before.available === null ? null : 0);
    }
    context.invalidate(`catalog:${store.catalogId}`);
    return readBundle(context, named);
  },
});
