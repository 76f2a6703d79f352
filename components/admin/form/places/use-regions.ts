import { useEffect, useState } from 'react';
import type { CountryView } from '@/lib/engine/tenancy/countries';

interface Regions {
  /** Missing while they are on their way, or have failed to come. */
  regions?: CountryView['regions'];
  hasFailed?: boolean;
}

export function useRegions(country: string): Regions {
  const [known, setKnown] = useState<Record<string, Regions>>({ '': { regions: [] } });
  useEffect(() => {
    if (!country) return;
    fetch(`/api/v1/countries/${country}`)
      .then((response): Promise<CountryView> => (response.ok ? response.json() : Promise.reject(response)))
      .then(
        ({ regions }): Regions => ({ regions }),
        (): Regions => ({ hasFailed: true }),
      )
      .then((answer) => setKnown((before) => ({ ...before, [country]: answer })));
  }, [country]);
  return known[country] ?? {};
}
