import { z } from 'zod';

/** The request's body as it arrives, for an operation whose `upload` `streams`. */
export const incomingFile = z.custom<AsyncIterable<Uint8Array>>(
  (value) => Symbol.asyncIterator in Object(value),
  'required',
);

type Opener = () => Promise<ReadableStream<Uint8Array>>;

/** The output of an operation that answers with a file of any size. A HEAD request never opens it. */
export const fileStream = z.object({
  filename: z.string(),
  type: z.string(),
  bytes: z.int(),
  isInline: z.boolean(),
  open: z.custom<Opener>((value) => typeof value === 'function'),
});

export type FileStream = z.output<typeof fileStream>;
