import { z } from 'zod';
import { fetchFailures } from '@/lib/platform/net/fetch-outside';

/** A file that an import named and could not bring at once. Its variant is not sold until it has come. */
export const awaitedFile = z.object({
  name: z.string(),
  source: z.string().describe('Its address, or its path in the old shop'),
  days: z.int().nullable(),
  maxDownloads: z.int().nullable(),
  failure: z
    .enum([...fetchFailures, 'notTheFile'])
    .nullable()
    .describe('Null while it is being fetched'),
});
export type AwaitedFile = z.output<typeof awaitedFile>;
