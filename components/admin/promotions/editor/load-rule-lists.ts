import { pickedProduct } from '@/components/admin/form/product-picker/picked';
import { loadAll } from '@/components/admin/load';
import type { View } from '@/components/admin/view';
import { listManufacturers } from '@/lib/engine/catalog/manufacturers';
import { listCategories } from '@/lib/engine/catalog/read-categories';
import { listStaffProducts } from '@/lib/engine/catalog/staff-products';
import { listGroups } from '@/lib/engine/customers/groups';
import { listCustomers } from '@/lib/engine/customers/manage-customers';
import type { PromotionView } from '@/lib/engine/pricing/promotions/read-promotions';
import { type RuleKind, ruleKinds, ruleSides } from '@/lib/engine/pricing/promotions/rule-kinds';
import { keyOf } from '@/lib/engine/pricing/promotions/rules';
import { listPromotionSegments } from '@/lib/engine/segments/read-segments';
import type { Operation } from '@/lib/platform/operations/define';
import type { RuleList, Target } from './rule-lists';

const SLUGS_AT_ONCE = 250;

const searches: Record<RuleKind, Operation> = {
  products: listStaffProducts,
  categories: listCategories,
  manufacturers: listManufacturers,
  customers: listCustomers,
  groups: listGroups,
  segments: listPromotionSegments,
};

/** Pictures and options, by slug. */
async function productDetails({ may }: View, slugs: string[]): Promise<Map<string, Partial<Target>>> {
  const details = new Map<string, Partial<Target>>();
  if (!may(listStaffProducts)) return details;
  for (let at = 0; at < slugs.length; at += SLUGS_AT_ONCE) {
    for (const product of await loadAll(listStaffProducts, { slugs: slugs.slice(at, at + SLUGS_AT_ONCE).join(',') })) {
      const { image, published } = pickedProduct(product);
      details.set(product.slug, { image, published, options: product.options });
    }
  }
  return details;
}

export async function loadRuleLists(view: View, promotion?: PromotionView): Promise<RuleList[]> {
  const products = await productDetails(view, Object.keys(promotion?.ruleNames.products ?? {}));
  const lapsed = new Set(promotion?.lapsedOptions.map((target) => JSON.stringify(target)));
  return ruleKinds.flatMap((kind) =>
    ruleSides.map((side) => {
      const targets = (promotion?.rules[kind][side] ?? []).map((stored): Target => {
        const key = keyOf(stored);
        const named = { value: key, name: promotion?.ruleNames[kind][key] ?? key, published: true };
        const whole = kind === 'products' ? { ...named, ...products.get(key) } : named;
        if (typeof stored === 'string') return whole;
        return {
          ...whole,
          only: { option: stored.option, value: stored.value },
          isLapsed: lapsed.has(JSON.stringify(stored)),
        };
      });
      const isRule = targets.length > 0 || (side === 'include' && promotion?.limitedTo.includes(kind));
      return { kind, side, targets: isRule ? targets : null, maySearch: view.may(searches[kind]) };
    }),
  );
}
