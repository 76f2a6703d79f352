import { z } from 'zod';

/** The output of an operation that answers with a file. */
export const fileDownload = z.object({
  filename: z.string(),
  type: z.string(),
  content: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
});

export type FileDownload = z.output<typeof fileDownload>;
