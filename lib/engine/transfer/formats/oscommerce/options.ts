import { productLimits } from '@/lib/engine/catalog/product-input';
import { toFraction } from '@/lib/engine/transfer/dump/values';
import type { Findings } from '@/lib/engine/transfer/findings';
import type { Localized } from '@/lib/platform/i18n/localized';
import { type Fraction, fraction } from '@/lib/platform/money/fractions';
import { labelOf } from './cells';
import type { Move } from './move';
import type { Row } from './shop';

/** One value of one option, as a product offers it. */
export interface Choice {
  optionId: string;
  valueId: string;
  name: Localized;
  /** What it adds to the price. */
  surcharge: Fraction;
}

export interface Options {
  names: Localized[];
  /** Every way of taking one value of each. A product without options has one, which is empty. */
  combinations: Choice[][];
}

/** Undefined, with an error, where they make too many variants or a price cannot be read. */
export function optionsOf(product: Row<'products'>, name: string, move: Move, findings: Findings): Options | undefined {
  const { shop, languages } = move;
  const options = new Map<string, { name: Localized; choices: Map<string, Choice> }>();
  for (const attribute of shop.where('products_attributes', 'products_id', product.products_id)) {
    const { row, options_id: optionId, options_values_id: valueId } = attribute;
    const named = shop.where('products_options', 'products_options_id', optionId);
    const optionName = languages.texts(named, (text) => labelOf(text.products_options_name));
    const valueName = languages.texts(
      shop.where('products_options_values', 'products_options_values_id', valueId),
      (text) => labelOf(text.products_options_values_name),
    );
    const price = toFraction(attribute.options_values_price || '0');
    if (!price)
      return void findings.error(product.row, 'dumpBadPrice', { name, value: attribute.options_values_price });
    if (named.some(({ option_type }) => Number(option_type) > 0)) findings.warnOnce(row, 'typedOption', { name });
    else if (!optionName || !valueName) findings.warnOnce(row, 'namelessAttribute', { name });
    else {
      const option = options.get(optionId) ?? { name: optionName, choices: new Map() };
      const surcharge = attribute.price_prefix === '+' ? price : fraction(-price.over, price.under);
      if (!option.choices.has(valueId)) option.choices.set(valueId, { optionId, valueId, name: valueName, surcharge });
      options.set(optionId, option);
      if (attribute.price_prefix === '' && price.over !== 0n) findings.warnOnce(row, 'blankPrefix', { name });
      const [download] = shop.where(
        'products_attributes_download',
        'products_attributes_id',
        attribute.products_attributes_id,
      );
      if (download?.products_attributes_filename) findings.warnOnce(row, 'downloadLeftBehind', { name });
    }
  }

  const lists = [...options.values()].map(({ choices }) => [...choices.values()]);
  const count = lists.reduce((all, choices) => all * choices.length, 1);
  if (count > productLimits.variants || lists.length > productLimits.options) {
    const most = { mostVariants: productLimits.variants, mostOptions: productLimits.options };
    return void findings.error(product.row, 'tooManyCombinations', { name, count, options: lists.length, ...most });
  }
  const combinations = lists.reduce<Choice[][]>(
    (begun, choices) => begun.flatMap((combination) => choices.map((choice) => [...combination, choice])),
    [[]],
  );
  return { names: [...options.values()].map((option) => option.name), combinations };
}
