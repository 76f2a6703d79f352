import { isDeepStrictEqual } from 'node:util';
import { manufacturers } from '@/lib/engine/catalog/schema';
import type { Findings } from '@/lib/engine/transfer/findings';
import type { Db } from '@/lib/platform/db/handles';
import type { PlannedProduct } from './plan-products';
import type { StoredProduct } from './stored';

/** Most of a file that is imported again is unchanged, and checkouts wait for its variants until it commits. */
export function isStoredAlready(row: object, stored: object | undefined): boolean {
  return stored !== undefined && isDeepStrictEqual({ ...stored, ...row }, stored);
}

export function areStoredImages(
  images: NonNullable<PlannedProduct['images']>,
  stored: StoredProduct | undefined,
): boolean {
  const before = stored?.images ?? [];
  return images.length === before.length && images.every((image, at) => isStoredAlready(image, before[at]));
}

/** For someone without the privilege: a file may price and publish what siblings sell too, and change no more. */
export async function refuseSharedEdits(db: Db, plan: PlannedProduct[], findings: Findings): Promise<void> {
  const makers = new Map((await db.select().from(manufacturers)).map(({ id, name }) => [id, name]));
  for (const {
    slug,
    stored,
    name,
    description,
    model,
    optionNames,
    shipping,
    taxClass,
    manufacturer,
    images,
    variants,
  } of plan) {
    if (!stored?.reachesSiblings) continue;
    const isUnchanged =
      isStoredAlready({ name, description, model, optionNames, shipping, taxClass }, stored) &&
      (manufacturer === undefined || manufacturer === (makers.get(stored.manufacturerId ?? '') ?? null)) &&
      (!images || areStoredImages(images, stored)) &&
      variants.every(({ row: _row, price: _price, listPrice: _listPrice, stored, ...fields }) =>
        isStoredAlready(fields, stored),
      );
    if (!isUnchanged) findings.error(variants[0]?.row ?? 1, 'sharedFields', { slug });
  }
}
