import type { StoreContext } from '@/lib/platform/operations/define';
import type { FileDownload } from './download';

/** An issued document or a gift by its id, or the packing list of an order. */
export type PrintJob = { documentId: string } | { packingListOf: string } | { giftId: string };

export type Printer = (context: StoreContext, job: PrintJob) => Promise<FileDownload>;

let printer: Printer | undefined;

/** Drawing a PDF takes React, which the engine does not know. */
export function registerPrinter(given: Printer): void {
  printer = given;
}

export const print: Printer = (context, job) => {
  if (!printer) throw new Error('No printer has been registered');
  return printer(context, job);
};
