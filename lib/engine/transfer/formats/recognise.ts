import { productLimits } from '@/lib/engine/catalog/product-input';

const SUM_LABEL = /^\W*((grand\W|sub\W?)?totals?|sum|summe|gesamt|gesamtsumme|totaal|totale)\W*$/i;

export const isSumLabel = (text: string): boolean => SUM_LABEL.test(text);

/** What the product form accepts, so that an imported product can be saved there unchanged. */
export const isPictureAddress = (text: string): boolean =>
  text.length <= productLimits.address && /^https?:\/\/\P{Cc}+$/iu.test(text) && URL.canParse(text);
