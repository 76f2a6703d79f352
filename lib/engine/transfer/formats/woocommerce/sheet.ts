import { sql } from 'drizzle-orm';
import { type Cell, Sheet } from '@/lib/engine/transfer/files/sheet';
import type { Row } from '@/lib/engine/transfer/files/table';
import type { WarningKey } from '@/lib/engine/transfer/findings';
import type { Db } from '@/lib/platform/db/handles';
import type { WooColumn } from './columns';

export interface RowType {
  /** Undefined where neither the file nor the catalogue says. */
  kind: 'simple' | 'variable' | 'variation' | 'grouped' | 'external' | undefined;
  isVirtual: boolean;
  isDownloadable: boolean;
  /** A plugin's type, such as a subscription, which is not sold here as it was there. */
  isForeign: boolean;
}

const kinds = ['variation', 'variable', 'grouped', 'external', 'simple'] as const;
const ownWords: string[] = [...kinds, 'virtual', 'downloadable'];

export class WooSheet extends Sheet<WooColumn> {
  /** By a stored variant's SKU in lower case, the SKU of its product. */
  private readonly storedParents = new Map<string, string>();
  private readonly parentSkus = new Set<string>();

  /** A file without types or parents leaves it to the catalogue to say which SKUs are of variations, and of whose. */
  async recallParents(db: Db): Promise<void> {
    if (this.has('type') && this.has('parent')) return;
    const rows = await db.execute<{ model: string; sku: string | null }>(sql`
      select model, sku from variants join (
        select id, model, count(*) over (partition by lower(model)) as namesakes from products
        where model is not null and id in (select product_id from listings)
          and (option_names <> '[]' or id in (select product_id from product_relations where kind = 'members'))
      ) parents on parents.id = variants.product_id where namesakes = 1`);
    for (const { model, sku } of rows) {
      this.parentSkus.add(model.toLowerCase());
      if (sku) this.storedParents.set(sku.toLowerCase(), model);
    }
  }

  /** One of WooCommerce's own words, such as `parent` or `taxable`. Empty for a blank cell or a missing column. */
  word(row: Row, column: WooColumn): string {
    return this.raw(row, column)?.toLowerCase() ?? '';
  }

  /** Its SKU, or `id:12`. */
  parentOf(row: Row): Cell<string> {
    return this.raw(row, 'parent')?.replace(/^'|^="(.*)"$/, '$1') ?? this.storedParents.get(this.word(row, 'sku'));
  }

  typeOf(row: Row): RowType {
    const type = this.word(row, 'type');
    const words = type.split(',').flatMap((word) => word.trim() || []);
    return {
      kind: type ? (kinds.find((kind) => type.includes(kind)) ?? 'simple') : this.impliedKind(row),
      isVirtual: words.includes('virtual'),
      isDownloadable: words.includes('downloadable'),
      isForeign: words.some((word) => !ownWords.includes(word)),
    };
  }

  /** A shop that enters net prices gives them four decimals or more. Three alone may be thousands, or a slip. */
  protected override reasonToRound(row: Row, column: WooColumn, digits: number): WarningKey | undefined {
    const isFine = [this.raw(row, column) ?? '', ...this.profileOf(column).values].some((text) =>
      /[.,]\d{4}/.test(text),
    );
    return super.reasonToRound(row, column, digits) ?? (isFine ? 'finePriceRounded' : undefined);
  }

  private impliedKind(row: Row): RowType['kind'] {
    if (this.parentOf(row)) return 'variation';
    return this.parentSkus.has(this.word(row, 'sku')) ? 'variable' : undefined;
  }
}
