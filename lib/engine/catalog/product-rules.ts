import { ruleIssues } from '@/lib/engine/fields/rules';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { FieldIssue } from '@/lib/platform/operations/problem';
import { plainText } from '@/lib/platform/text/plain-text';
import type { ProductFields, VariantChange } from './product-input';
import type { StaffProduct } from './product-views';

/** A description is as long as its words, without its markup. */
const textsOf = ({ name, description, model, manufacturer }: ProductFields | StaffProduct): ProductTexts => ({
  ...{ name, model, manufacturer },
  description: description && plainText(description),
});

type ProductTexts = Pick<ProductFields, 'name' | 'description' | 'model' | 'manufacturer'>;

/** What the store's rules find wrong with a new product, or with what an edit changes. */
export function productRuleIssues(
  { store }: StoreContext,
  fields: ProductFields,
  variants: VariantChange[],
  before?: StaffProduct,
): FieldIssue[] {
  if (!store.fieldRules.product) return [];
  const { description = '', model = null, manufacturer = null } = fields;
  const texts = textsOf(before ? fields : { ...fields, description, model, manufacturer });
  return [
    ...ruleIssues(store, 'product', texts, { before: before && textsOf(before) }),
    ...variants.flatMap(({ id, sku, barcode }, at) => {
      const was = before?.variants.find((variant) => variant.id === id);
      const codes = was ? { sku, barcode } : { sku: sku ?? null, barcode: barcode ?? null };
      return ruleIssues(store, 'product', codes, { before: was, under: `variants.${at}` });
    }),
  ];
}
