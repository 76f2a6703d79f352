import { renderToBuffer } from '@react-pdf/renderer';
import type { Printable } from '@/lib/engine/orders/documents/particulars';
import { readPrintable } from '@/lib/engine/orders/documents/read-documents';
import type { FileDownload } from '@/lib/platform/files/download';
import { loadLogo } from '@/lib/platform/files/logos';
import type { Printer } from '@/lib/platform/files/printer';
import { Bill } from './bill';
import { loadFonts } from './fonts';
import { PackingList } from './packing-list';
import { Sheet } from './sheet';

async function drawPdf(given: Printable): Promise<FileDownload> {
  const printable = await loadFonts();
  const paper: Printable = JSON.parse(JSON.stringify(given), (_, value) =>
    typeof value === 'string' ? printable(value) : value,
  );
  const logo = paper.brand.logo ? await loadLogo(paper.brand.logo) : null;
  const content = await renderToBuffer(
    <Sheet paper={paper} logo={logo}>
      {paper.kind === 'packing-list' ? <PackingList paper={paper} /> : <Bill paper={paper} />}
    </Sheet>,
  );
  return { filename: `${paper.kind}-${paper.number.replace(/[^\w-]+/g, '-')}.pdf`, type: 'application/pdf', content };
}

export const printPdf: Printer = async (context, job) => drawPdf(await readPrintable(context, job));
