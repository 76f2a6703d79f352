import type { Area } from '@/lib/engine/tax/area';
import { readTaxClasses } from '@/lib/engine/tax/classes';
import { taxRulesFor } from '@/lib/engine/tax/rules';
import { rateAt } from '@/lib/engine/tax/work-out';
import { toDecimalText, toFraction } from '@/lib/engine/transfer/dump/values';
import { Refusal } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { TaxClassDraft, TaxRateDraft } from '@/lib/engine/transfer/tax/drafts';
import { importTaxRates, MOST_TAX_RATES } from '@/lib/engine/transfer/tax/import-tax-rates';
import { type Fraction, ONE, plus } from '@/lib/platform/money/fractions';
import { freeCode, slugFrom } from '@/lib/platform/text/slugs';
import { isSet, labelOf } from './cells';
import type { Move } from './move';
import type { Places } from './places';
import type { Shop } from './shop';
import { areaOf } from './tax-zones';

export interface Taxes {
  /** The code for a product's `products_tax_class_id`. */
  classOf(id: string, row: number): string;
  /** What makes a net price the one that this store enters. */
  markupOf(taxClass: string): Fraction;
}

const MOST_CLASSES = 1000;
const usualClasses: [string, RegExp][] = [
  ['reduced', /reduc|erm(ä|ae)(ß|ss)ig|r[ée]duit|ridott|verlaagd/i],
  ['standard', /standard|normal|(?<!non.?)taxable|regular|general|regelsatz/i],
];

export async function importTaxes({ shop, places, chosen }: Move, run: ImportRun): Promise<Taxes> {
  const { context, findings } = run;
  const classes = classesIn(shop);
  const isTaken = chosen.has('tax');
  const rates = isTaken ? ratesIn(shop, classes, places, run) : [];
  const stored = await taxRulesFor(context, null);
  if (isTaken) await importTaxRates(run, rates, [...classes.values()]);
  const known = new Set((await readTaxClasses(context)).map(({ code }) => code));

  // A dry run has stored nothing, so the file's rates are laid over the store's here.
  const brought = rates.filter(({ row }) => !findings.isAtFault(row));
  const markups = new Map<string, Fraction>();
  function markupOf(taxClass: string): Fraction {
    const [ofFile, ofStore] = [rateAt(brought, taxClass, stored.home), rateAt(stored.rates, taxClass, stored.home)];
    return plus(ONE, (ofFile.parts.length > 0 ? ofFile : ofStore).total);
  }
  return {
    classOf(id, row) {
      const code = classes.get(id)?.code;
      if (code && (isTaken || known.has(code))) return code;
      // Like osCommerce, which finds no rate for a class that was deleted.
      if (!isSet(id) || (!code && classes.size > 0)) return 'zero';
      findings.warnOnce(row, 'taxClassAssumed');
      return 'standard';
    },
    markupOf(taxClass) {
      if (!context.store.pricesIncludeTax) return ONE;
      const markup = markups.get(taxClass) ?? markupOf(taxClass);
      markups.set(taxClass, markup);
      return markup;
    },
  };
}

/** By id. A shop's only class, or the one that is called so, is the store's `standard`, which new products get. */
function classesIn(shop: Shop): Map<string, TaxClassDraft> {
  if (shop.count('tax_class') > MOST_CLASSES)
    throw new Refusal('dumpTableTooLong', { table: 'tax_class', maximum: MOST_CLASSES });
  const rows = [...shop.all('tax_class')];
  const classes = new Map<string, TaxClassDraft>();
  const taken: string[] = [];
  for (const { row, tax_class_id, tax_class_title } of rows) {
    const name = labelOf(tax_class_title) || tax_class_id;
    const usual = rows.length === 1 ? 'standard' : usualClasses.find(([, words]) => words.test(name))?.[0];
    const own = slugFrom(name).slice(0, 40).replace(/-$/, '') || 'class';
    const code = usual && !taken.includes(usual) ? usual : freeCode(own, [...taken, 'standard', 'reduced', 'zero']);
    taken.push(code);
    classes.set(tax_class_id, { row, code, name });
  }
  return classes;
}

function ratesIn(shop: Shop, classes: Map<string, TaxClassDraft>, places: Places, run: ImportRun): TaxRateDraft[] {
  if (shop.count('tax_rates') > MOST_TAX_RATES) throw new Refusal('tooManyRates', { maximum: MOST_TAX_RATES });
  const areas = new Map<string, Area | undefined>();
  return [...shop.all('tax_rates')].flatMap((rate) => {
    const { row, tax_zone_id: zoneId } = rate;
    if (!areas.has(zoneId)) areas.set(zoneId, areaOf(rate, shop, places, run.findings));
    const [area, taxClass] = [areas.get(zoneId), classes.get(rate.tax_class_id)?.code];
    if (!area || !taxClass) {
      run.tally.count('taxRates', 'skipped');
      return [];
    }
    const percent = toFraction(rate.tax_rate);
    if (!percent || percent.over < 0n) run.findings.error(row, 'notATaxRate', { value: rate.tax_rate });
    const areaName = labelOf(shop.where('geo_zones', 'geo_zone_id', zoneId)[0]?.geo_zone_name ?? '').slice(0, 100);
    const [name, priority] = [withoutPercentage(labelOf(rate.tax_description)), Number(rate.tax_priority || 1)];
    return {
      row,
      taxClass,
      area,
      areaName: areaName || undefined,
      name,
      priority,
      rate: percent ? toDecimalText(percent, 4).replace('-', '') : '0',
    };
  });
}

/** Merchants write `VAT (20%)`, and Galleria shows the rate after the name by itself. */
const withoutPercentage = (name: string): string =>
  name
    .replace(/[(@] ?[\d.,]+ ?%\)?|[\d.,]+ ?%/, '')
    .replace(/ +/g, ' ')
    .trim();
