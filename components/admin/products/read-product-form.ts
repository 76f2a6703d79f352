import type { z } from 'zod';
import type { FieldDescription } from '@/components/admin/form/description';
import { readFields } from '@/components/admin/form/read-fields';
import { type ProductFields, productLimits, type variantChange } from '@/lib/engine/catalog/product-input';
import type { FormReader } from '@/lib/web/forms';

type VariantInput = z.input<typeof variantChange>;

interface ProductInput extends ProductFields {
  slug?: string;
  optionOrder?: string[];
  variants: VariantInput[];
}

/** The other end of `appendChanges` and `markUntouched`: a field that was not changed is left as it is. */
export function readProductForm(form: FormReader, currency: string, custom: FieldDescription[]): ProductInput {
  const untouched = form.list('untouched');
  const ifTouched = <T>(field: string, read: (field: string) => T): T | undefined =>
    untouched.includes(field) ? undefined : read(field);
  // A select that is locked sends nothing.
  const chosen = (field: string): string | undefined => form.optionalText(field) ?? undefined;
  const touched = custom.filter(({ name }) => form.data.has(name) && !untouched.includes(name));
  return form.checked({
    name: ifTouched('name', (field) => form.text(field)),
    slug: ifTouched('slug', (field) => form.optionalText(field) ?? undefined),
    model: ifTouched('model', (field) => form.text(field)),
    manufacturer: ifTouched('manufacturer', (field) => form.text(field)),
    taxClass: ifTouched('taxClass', chosen),
    shipping: ifTouched('shipping', chosen) as ProductFields['shipping'],
    externalUrl: ifTouched('externalUrl', (field) => form.optionalText(field)),
    buttonText: ifTouched('buttonText', (field) => form.text(field)),
    published: ifTouched('published', (field) => form.isChecked(field)),
    categories: ifTouched('categories', (field) => form.list(field)),
    description: form.data.has('description') ? form.text('description') : undefined,
    images: form.data.has('imageCount') ? readImages(form) : undefined,
    optionOrder: form.data.has('optionOrder') ? form.list('optionOrder') : undefined,
    variants: form
      .list('variantIds')
      .slice(0, productLimits.variants + 1)
      .map((id, at) => readVariant(form, `variants.${at}`, id || undefined, currency)),
    ...readFields(form, touched),
  });
}

function readImages(form: FormReader): ProductFields['images'] {
  const length = Math.min(form.wholeNumber('imageCount'), productLimits.images + 1);
  return Array.from({ length }, (_, at) => ({
    key: form.optionalText(`images.${at}.key`),
    sourceUrl: form.optionalText(`images.${at}.sourceUrl`),
    alt: form.text(`images.${at}.alt`),
  }));
}

function readVariant(form: FormReader, path: string, id: string | undefined, currency: string): VariantInput {
  const ifSent = <T>(name: string, read: (field: string) => T): T | undefined =>
    form.data.has(`${path}.${name}`) ? read(`${path}.${name}`) : undefined;
  const readPrice = (field: string): number => form.amount(field, currency);
  return {
    id,
    options: ifSent('options', (field) => JSON.parse(form.text(field))),
    price: id ? ifSent('price', readPrice) : readPrice(`${path}.price`),
    listPrice: ifSent('listPrice', (field) => form.optionalAmount(field, currency)),
    stock: ifSent('stock', (field) => form.optionalWholeNumber(field)),
    stockWas: ifSent('stockWas', (field) => form.optionalWholeNumber(field) ?? undefined),
    reorderLevel: ifSent('reorderLevel', (field) => form.optionalWholeNumber(field)),
    weightGrams: ifSent('weightGrams', (field) => form.optionalWholeNumber(field)),
    sku: ifSent('sku', (field) => form.text(field)),
    barcode: ifSent('barcode', (field) => form.text(field)),
    image: ifSent('image', (field) => form.optionalText(field)),
  };
}
