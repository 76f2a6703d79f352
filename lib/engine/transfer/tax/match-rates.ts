import { type Area, isException } from '@/lib/engine/tax/area';
import { withParentRegions } from '@/lib/platform/i18n/regions';
import type { TaxRateDraft } from './drafts';
import { areaKey, countryOf, isRegion, placesOf, smallestRegionsOf } from './places';

export interface StoredRate extends Omit<TaxRateDraft, 'row' | 'areaName'> {
  id: string;
  areaId: string | null;
}

export interface MatchedRates {
  stored: Map<TaxRateDraft, StoredRate>;
  /** Stored rates whose places the file has divided in another way. Kept, they would tax those places twice. */
  superseded: { rate: StoredRate; row: number }[];
  /** Stored rates that the file lacks, and that may apply on top of one of its own. */
  overlapping: { rate: StoredRate; row: number }[];
}

type Rate = TaxRateDraft | StoredRate;

const ANY_POSTCODE = '*';

const slotOf = ({ taxClass, priority, area }: Rate): string => `${taxClass} ${priority} ${areaKey(area)}`;

function patternsOf({ postcodes }: Area): string[] {
  const wanted = postcodes.filter((pattern) => !isException(pattern));
  return wanted.length > 0 ? wanted : [ANY_POSTCODE];
}

/** A draft updates the stored rate of its class, priority and place: that of its own name first. */
export function matchRates(drafts: TaxRateDraft[], rates: StoredRate[]): MatchedRates {
  const stored = new Map<TaxRateDraft, StoredRate>();
  const free = new Set(rates);
  for (const keyOf of [(rate: Rate) => `${slotOf(rate)} ${rate.name}`, slotOf]) {
    const byKey = new Map<string, StoredRate[]>();
    for (const rate of free) if (!byKey.get(keyOf(rate))?.push(rate)) byKey.set(keyOf(rate), [rate]);
    for (const draft of drafts) {
      const rate = stored.has(draft) ? undefined : byKey.get(keyOf(draft))?.shift();
      if (rate && free.delete(rate)) stored.set(draft, rate);
    }
  }

  const reach = new Reach(drafts);
  const slots = new Set(drafts.map(slotOf));
  const matched: MatchedRates = { stored, superseded: [], overlapping: [] };
  for (const rate of free) {
    const row = reach.rowThatMeets(rate);
    if (row === undefined) continue;
    matched[!slots.has(slotOf(rate)) && reach.restates(rate) ? 'superseded' : 'overlapping'].push({ rate, row });
  }
  return matched;
}

/** Where a file's rates apply: by class and place, the postcode patterns, each with a row that names it. */
class Reach {
  private readonly patterns = new Map<string, Map<string, number>>();
  private readonly named = new Set<string>();

  constructor(drafts: TaxRateDraft[]) {
    for (const { taxClass, priority, area, row } of drafts) {
      for (const place of placesOf(area)) {
        for (const pattern of patternsOf(area)) {
          this.named.add(`${taxClass} ${priority} ${place} ${pattern}`);
          this.note(`${taxClass} at ${place}`, pattern, row);
          for (const around of placesAround(place)) this.note(`${taxClass} in ${around}`, pattern, row);
        }
      }
    }
  }

  rowThatMeets({ taxClass, area }: StoredRate): number | undefined {
    for (const place of placesOf(area)) {
      const keys = [`${taxClass} in ${place}`, ...placesAround(place).map((around) => `${taxClass} at ${around}`)];
      for (const rows of keys.flatMap((key) => this.patterns.get(key) ?? [])) {
        for (const pattern of patternsOf(area)) {
          const row = pattern === ANY_POSTCODE ? rows.values().next().value : rows.get(pattern);
          if (row ?? rows.has(ANY_POSTCODE)) return row ?? rows.get(ANY_POSTCODE);
        }
      }
    }
    return undefined;
  }

  /** Whether the file names every one of this rate's places and postcodes, under its class and priority. */
  restates({ taxClass, priority, area }: StoredRate): boolean {
    return patternsOf(area).every((pattern) => {
      const isNamed = (place: string): boolean => this.named.has(`${taxClass} ${priority} ${place} ${pattern}`);
      return placesOf(area).every((place) => {
        const parts = isRegion(place) ? [] : smallestRegionsOf(place);
        return isNamed(place) || (parts.length > 0 && parts.every((part) => withParentRegions(part).some(isNamed)));
      });
    });
  }

  private note(key: string, pattern: string, row: number): void {
    this.patterns.set(key, (this.patterns.get(key) ?? new Map<string, number>()).set(pattern, row));
  }
}

/** A place, and those that it lies in. */
const placesAround = (place: string): string[] => [...withParentRegions(place), countryOf(place)];
