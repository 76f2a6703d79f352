import { renderToBuffer } from '@react-pdf/renderer';
import type { Printable } from '@/lib/engine/orders/documents/particulars';
import { readPrintable } from '@/lib/engine/orders/documents/read-documents';
import { paperOf } from '@/lib/engine/orders/gifts/gift-paper';
import { findGift } from '@/lib/engine/orders/gifts/gift-rows';
import { readSettings } from '@/lib/engine/tenancy/read-settings';
import type { FileDownload } from '@/lib/platform/files/download';
import { loadLogo } from '@/lib/platform/files/logos';
import type { Printer } from '@/lib/platform/files/printer';
import type { StoreContext } from '@/lib/platform/operations/define';
import { Bill } from './bill';
import { loadFonts } from './fonts';
import { GiftDocument, type GiftSheet } from './gift';
import { PackingList } from './packing-list';
import { Sheet } from './sheet';

async function inKnownLetters<Paper>(given: Paper): Promise<Paper> {
  const printable = await loadFonts();
  return JSON.parse(JSON.stringify(given), (_, value) => (typeof value === 'string' ? printable(value) : value));
}

async function drawPdf(given: Printable): Promise<FileDownload> {
  const paper = await inKnownLetters(given);
  const logo = paper.brand.logo ? await loadLogo(paper.brand.logo) : null;
  const content = await renderToBuffer(
    <Sheet paper={paper} logo={logo}>
      {paper.kind === 'packing-list' ? <PackingList paper={paper} /> : <Bill paper={paper} />}
    </Sheet>,
  );
  return { filename: `${paper.kind}-${paper.number.replace(/[^\w-]+/g, '-')}.pdf`, type: 'application/pdf', content };
}

/** The font has none, and a greeting is better without one than with a mark in its place. */
const EMOJI = /\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\uFE0F|\u200D/gu;

async function drawGift(context: StoreContext, giftId: string): Promise<FileDownload> {
  const { db, store } = context;
  const gift = await findGift(db, giftId);
  const { language } = gift;
  const { name, url, theme } = await readSettings({ db, store, language });
  const sheet = await inKnownLetters<GiftSheet>({
    paper: await paperOf(context, { ...gift, message: gift.message.replace(EMOJI, '') }),
    brand: { ...theme, name, url },
    language,
  });
  const content = await renderToBuffer(
    <GiftDocument {...sheet} logo={theme.logo ? await loadLogo(theme.logo) : null} />,
  );
  return { filename: `gift-${gift.kind}-${gift.ending}.pdf`, type: 'application/pdf', content };
}

export const printPdf: Printer = async (context, job) =>
  'giftId' in job ? drawGift(context, job.giftId) : drawPdf(await readPrintable(context, job));
