import { z } from 'zod';
import { messagesFor } from '@/lib/platform/i18n/messages';
import { postalFormat } from '@/lib/platform/i18n/postal';
import { listRegions, withParentRegions } from '@/lib/platform/i18n/regions';
import { defineOperation } from '@/lib/platform/operations/define';
import { country } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';

const need = z.enum(['required', 'optional', 'unused']);

const countryView = z.object({
  code: z.string(),
  regions: z.array(z.object({ code: z.string(), name: z.string(), isGroup: z.boolean(), isClosed: z.boolean() })),
  region: need,
  regionLabel: z.string(),
  postcode: need,
  postcodeLabel: z.string(),
  postcodeFirst: z.boolean().describe('It is written before the city'),
});

export type CountryView = z.output<typeof countryView>;

export const getCountry = defineOperation({
  name: 'getCountry',
  summary: "Read a country's regions, and what its addresses hold",
  route: 'GET /countries/{code}',
  access: 'public',
  ignoresMaintenance: true,
  input: z.object({ code: country }),
  output: countryView,
  async run({ store, language }, { code }) {
    const { lines, region, postcode } = postalFormat(code);
    const labels: Record<'regions' | 'postcodes', Record<string, string>> = messagesFor(language).addressLabels;
    const isClosed = (part: string): boolean =>
      withParentRegions(`${code}-${part}`).some((full) => store.closedRegions.includes(full));
    return {
      code,
      regions: listRegions(code, language).map((one) => ({ ...one, isClosed: isClosed(one.code) })),
      region,
      regionLabel: found(labels.regions[code] ?? labels.regions.other),
      postcode,
      postcodeLabel: found(labels.postcodes[code] ?? labels.postcodes.other),
      postcodeFirst: /%Z.*%C/.test(lines.join()),
    };
  },
});
