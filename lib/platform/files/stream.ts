import { z } from 'zod';
import { log } from '@/lib/platform/log';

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
  /** Unknown for a file that is written as it is sent. */
  bytes: z.int().optional(),
  isInline: z.boolean(),
  open: z.custom<Opener>((value) => typeof value === 'function'),
});

export type FileStream = z.output<typeof fileStream>;

/** Makes a chunk only when one is asked for. A failure breaks the stream off, and a reader who leaves stops the work. */
export function streamOf(content: AsyncIterable<Uint8Array>): ReadableStream<Uint8Array> {
  const chunks = content[Symbol.asyncIterator]();
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await chunks.next().catch(brokenOff);
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: async () => void (await chunks.return?.()),
    },
    { highWaterMark: 0 },
  );
}

/** Whoever pipes the stream would log the error whole, with its query's parameters. */
function brokenOff(error: unknown): never {
  log.error({ err: error }, 'A file failed while it was being written');
  throw new Error('The file could not be written to its end');
}
