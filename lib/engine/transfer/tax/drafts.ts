import type { Area } from '@/lib/engine/tax/area';

export interface TaxClassDraft {
  row: number;
  /** A slug. `standard`, `reduced` and `zero` exist in every store. */
  code: string;
  /** For a class that has to be made. */
  name: string;
}

/** A rate in Galleria's terms: all that match apply, those of one priority add, and priorities compound. */
export interface TaxRateDraft {
  row: number;
  /** The code of a class, which is made if it is missing. */
  taxClass: string;
  /** ISO codes, such as `US` and `US-FL`. One country or one region without postcodes needs no tax area. */
  area: Area;
  /** For a tax area that has to be made; else it is named after its places. */
  areaName?: string;
  /** A percentage, such as `7.2500`. */
  rate: string;
  priority: number;
  name: string;
}
