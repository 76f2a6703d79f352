import { regionCode } from '@/lib/platform/i18n/regions';
import { invalidField } from '@/lib/platform/operations/problem';

/** The code to store for an input's `region`, or null when it is blank. */
export function checkedRegion(country: string, typed: string | null | undefined): string | null {
  const code = regionCode(country, typed);
  if (typed && !code) throw invalidField('region', 'region');
  return code ?? null;
}
