import { reducedPrice } from '@/lib/engine/catalog/prices/unit-price';
import { customChangesOf } from '@/lib/engine/transfer/custom-samples';
import type { Example } from '@/lib/engine/transfer/tally';
import type { Localized } from '@/lib/platform/i18n/localized';
import { readerOf, type Wording } from '@/lib/platform/i18n/messages';
import { formatPercent } from '@/lib/platform/i18n/numbers';
import { formatMoney } from '@/lib/platform/money/amounts';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { Labels } from './labels/labels';
import type { Picture } from './merge-images';
import type { Special } from './merge-specials';
import type { Value } from './merge-specifications';
import type { MergedVariant, VariantFields } from './merge-variants';
import type { PlannedProduct } from './plan-products';
import { changesOf, type Pair, textChange } from './samples';
import { textIn } from './texts';

/** Words a product's changes for the report's samples. */
export class ProductWords {
  constructor(
    private readonly context: StoreContext,
    private readonly labels: Labels,
    private readonly product: PlannedProduct,
  ) {}

  ofProduct(): Example {
    const { row, details, stored, variants } = this.product;
    const touched = variants.filter(
      (each) => each.changesFields || each.changesPrice || each.special?.special || each.special?.removed[0],
    );
    const [only] = details.optionNames.length === 0 && touched.length === 1 ? touched : [];
    const ofVariants: Pair[] = only ? [...this.variantPairs(only), this.specialPair(only)] : this.summaryOf(touched);
    const own = stored ? this.changedPairs() : [];
    return { row, label: this.text(details.name), changes: changesOf(...own, ...ofVariants, ...this.placePairs()) };
  }

  ofVariant(variant: MergedVariant): Example {
    const options =
      variant.stored && this.pair('options', variant.stored.optionValues, variant.fields.optionValues, this.list);
    return {
      row: variant.row,
      label: this.labelOf(variant),
      changes: changesOf(options, ...this.variantPairs(variant)),
    };
  }

  ofSpecial(variant: MergedVariant): Example {
    return { row: variant.row, label: this.labelOf(variant), changes: changesOf(this.specialPair(variant)) };
  }

  ofOwnSpecial(): Example {
    const { row, details, special } = this.product;
    return { row, label: this.text(details.name), changes: changesOf(this.specialPair({ special, price: null })) };
  }

  private summaryOf(touched: MergedVariant[]): Pair[] {
    if (touched.length === 0) return [];
    const { stored } = this.product;
    const count: Pair = [stored ? 'changedVariants' : 'variants', undefined, this.number(touched.length)];
    const prices = touched.flatMap(({ price }) => price ?? []);
    if (stored || prices.length === 0) return [count];
    const range = [...new Set([Math.min(...prices), Math.max(...prices)])].map(this.money).join(' – ');
    return [count, ['price', undefined, range]];
  }

  private changedPairs(): Pair[] {
    const { details, stored, gallery, tags, specifications } = this.product;
    const { language } = this.context;
    const { t } = this.reader;
    const tagNames = (ids: string[]): string =>
      ids
        .map((id) => textIn(this.labels.tags.get(id)?.name, language))
        .sort()
        .join(', ');
    const value = (attribute: Localized, given: Value | null | undefined): string =>
      given
        ? `${this.text(attribute)}: ${given.number ?? (given.isYes === null ? this.text(given.text) : t('import.values.flag', { flag: String(given.isYes) }))}`
        : '';
    return [
      textChange('name', stored?.name, details.name, language),
      textChange('description', stored?.description, details.description, language),
      this.pair('externalUrl', stored?.externalUrl, details.externalUrl, String),
      textChange('buttonText', stored?.buttonText, details.buttonText, language),
      this.pair('model', stored?.model, details.model, String),
      this.pair('options', stored?.optionNames, details.optionNames, this.list),
      this.pair('shipping', stored?.shipping, details.shipping, (kind) => t('import.values.shipping', { kind })),
      this.pair('taxClass', stored?.taxClass, details.taxClass, String),
      this.pair('tags', stored?.tagIds, tags?.map(({ id }) => id) ?? stored?.tagIds ?? [], tagNames),
      this.pair<Picture[]>('pictures', stored?.images, gallery.pictures, this.pictures),
      ...customChangesOf(this.context, 'product', stored?.customFields, details.customFields).map(
        ({ field, from, to }): Pair => [field, from, to],
      ),
      ...specifications.map(
        ({ attribute: { name }, before, after }): Pair => ['specification', value(name, before), value(name, after)],
      ),
    ];
  }

  private placePairs(): Pair[] {
    const { details, stored, joined, left, published, special } = this.product;
    const { categories, manufacturers } = this.labels;
    const status = (isLive: boolean): string =>
      this.reader.t(isLive ? 'import.values.published' : 'import.values.draft');
    return [
      this.pair(
        'manufacturer',
        stored?.manufacturerId,
        details.manufacturerId,
        (id) => manufacturers.get(id)?.name ?? '',
      ),
      ['category', undefined, joined.map((category) => categories.labelOf(category)).join(', ')],
      [
        'leftCategory',
        undefined,
        left
          .flatMap((id) => categories.get(id) ?? [])
          .map((category) => categories.labelOf(category))
          .join(', '),
      ],
      this.specialPair({ special, price: null }),
      stored || !published ? this.pair('status', stored?.published, published, status) : ['status', undefined, ''],
    ];
  }

  private variantPairs({ stored, fields, price, listPrice }: MergedVariant): Pair[] {
    const stock = ({ stock }: VariantFields): string =>
      stock === null ? this.reader.t('import.values.untracked') : this.number(stock);
    const always = [
      this.pair('sku', stored?.sku, fields.sku, String),
      this.pair('price', stored && (stored.listed?.price ?? null), price, this.money),
      this.pair('listPrice', stored && (stored.listed?.listPrice ?? null), listPrice, this.money),
      this.pair<VariantFields>('stock', stored, fields, stock),
    ];
    if (!stored) return always;
    return [
      ...always,
      this.pair('barcode', stored.barcode, fields.barcode, String),
      this.pair('weight', stored.weightGrams, fields.weightGrams, (grams) => `${this.number(grams)} g`),
      this.pair('reorderLevel', stored.reorderLevel, fields.reorderLevel, this.number),
      this.pair('variantImage', stored.image, fields.image, this.pictureName),
    ];
  }

  private specialPair({ special: change, price }: Pick<MergedVariant, 'special' | 'price'>): Pair {
    const { timeZone } = this.context.store;
    const { t, language } = this.reader;
    const day = (at: number): string => new Date(at).toLocaleDateString(language, { dateStyle: 'medium', timeZone });
    const words = (special: Special): string =>
      t(special.endsAt ? 'import.values.specialUntil' : 'import.values.specialFrom', {
        price:
          price === null && special.percentOff
            ? `−${formatPercent(special.percentOff, language)}`
            : this.money(reducedPrice(price ?? 0, special)),
        first: day(special.startsAt.getTime()),
        last: special.endsAt ? day(special.endsAt.getTime() - 1) : '',
      });
    return this.pair('special', change?.before ?? change?.removed[0], change?.special ?? null, words);
  }

  private labelOf({ fields }: MergedVariant): string {
    const name = this.text(this.product.details.name);
    return fields.optionValues.length > 0 ? `${name} (${this.list(fields.optionValues)})` : name;
  }

  private pair<Item>(
    field: Pair[0],
    from: Item | null | undefined,
    to: Item | null,
    words: (item: Item) => string,
  ): Pair {
    const shown = (item: Item | null): string => (item === null ? '' : words(item));
    return [field, from === undefined ? undefined : shown(from), shown(to)];
  }

  private get reader(): Wording {
    return readerOf(this.context);
  }

  private readonly text = (text: Localized): string => textIn(text, this.context.language);
  private readonly list = (texts: Localized[]): string => texts.map(this.text).join(', ');
  private readonly number = (count: number): string => count.toLocaleString(this.reader.language);
  private readonly money = (amount: number): string =>
    formatMoney(amount, this.context.store.currency, this.reader.language);

  /** The end of an address. A key means nothing to a person. */
  private readonly pictureName = (source: string | null): string =>
    source?.includes('.')
      ? (source.split('?')[0]?.split('/').at(-1) ?? source)
      : this.reader.t('import.values.uploaded');

  private readonly pictures = (pictures: Picture[]): string =>
    pictures
      .map(({ sourceUrl, alt }) => this.pictureName(sourceUrl) + (this.text(alt) && ` (${this.text(alt)})`))
      .join(', ');
}
