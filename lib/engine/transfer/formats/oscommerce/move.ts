import type { Kind } from '@/lib/engine/transfer/tally';
import type { Currencies } from './currencies';
import type { Languages } from './languages';
import type { OldIds } from './old-ids';
import type { Places } from './places';
import type { Shop } from './shop';

/** The old shop, and what its ids and amounts mean here. */
export interface Move {
  shop: Shop;
  /** The kinds that the dump has and the user has chosen. */
  chosen: Set<Kind>;
  languages: Languages;
  /** Read when first asked for, since it may refuse the file, and a dump of customers needs none. */
  currencies(): Currencies;
  places: Places;
  oldIds: OldIds;
}
