import { type Brand, type Letter, layOut } from '@/lib/engine/mail/layout';
import { fillTemplate, TemplateFault } from '@/lib/engine/mail/liquid';
import { brandOf, storeSource } from '@/lib/engine/mail/send-mail';
import { withinTimeLimit } from '@/lib/engine/mail/time-limit';
import { readSettings } from '@/lib/engine/tenancy/read-settings';
import { imageUrl } from '@/lib/platform/files/image-urls';
import { addressLines } from '@/lib/platform/i18n/address-lines';
import { linksInLanguage, offeredLanguage } from '@/lib/platform/i18n/language-paths';
import { messagesFor, translatorFor } from '@/lib/platform/i18n/messages';
import type { Message } from '@/lib/platform/mail/message';
import { stopLinksFor } from '@/lib/platform/mail/one-click';
import type { Store, StoreContext } from '@/lib/platform/operations/define';
import { invalidField } from '@/lib/platform/operations/problem';
import { escapeHtml } from '@/lib/platform/text/escape-html';
import { cleanRichText } from '@/lib/platform/text/rich-text';
import type { Mailing } from './audience';

type Content = Pick<Mailing, 'subject' | 'body' | 'image' | 'buttonLabel' | 'buttonLink' | 'language'>;

export interface Reader {
  email: string;
  firstName: string | null;
  lastName: string | null;
  stopToken: string;
}

/** All that is the same for every reader. */
export interface Stationery {
  store: Store;
  content: Content;
  language: string;
  brand: Brand;
  postalAddress: string;
}

/** In a preview or a test. It unsubscribes nobody. */
export const SAMPLE_TOKEN = '00000000-0000-0000-0000-000000000000';

export async function stationeryFor({ db, store }: StoreContext, content: Content): Promise<Stationery> {
  const language = offeredLanguage(store, content.language);
  const settings = await readSettings({ db, store, language });
  const postalAddress = addressLines({ ...settings, company: settings.legalName }, language).join(', ');
  return { store, content, language, postalAddress, brand: await brandOf(db, storeSource(store, language)) };
}

function bodyAround(
  text: string,
  { store, content, language, brand, postalAddress }: Stationery,
  stopLink: string,
): string {
  const { image, buttonLabel, buttonLink } = content;
  const t = translatorFor(language);
  const picture = image
    ? `<img src="${store.url}${imageUrl(image, 1200)}" alt="" width="532" style="display:block;width:100%;height:auto;border-radius:8px">`
    : '';
  const button = buttonLabel
    ? `<p><a href="${escapeHtml(buttonLink)}" class="button">${escapeHtml(buttonLabel)}</a></p>`
    : '';
  // Cleaned again, so that no markup which a Liquid tag has cut short can swallow the link to unsubscribe.
  const own = linksInLanguage(store, language, cleanRichText(text) + button).replace(
    /(?<=<a href=")(?=\/(?!\/))/g,
    store.url,
  );
  return `${picture}${own}
    <p style="margin-top:28px;padding-top:16px;border-top:1px solid #e6e4e0;color:#66635e;font-size:13px">
    ${escapeHtml(t('mailLabels.whyMailed', { store: brand.name }))}
    <a href="${stopLink}">${escapeHtml(t('mailLabels.unsubscribe'))}</a><br>${escapeHtml(postalAddress)}</p>`;
}

/** Throws a `TemplateFault` if the mailing's Liquid fails for this reader. */
export function letterTo(reader: Reader, stationery: Stationery): Omit<Message, 'id'> {
  const { store, content, language, brand } = stationery;
  const { email, firstName, lastName, stopToken } = reader;
  const { stopLink, oneClickUrl } = stopLinksFor(store, language, 'mailings', stopToken);
  const variables = { customer: { firstName, lastName, email }, store: { name: brand.name, url: brand.url } };
  const letter = withinTimeLimit((): Letter => {
    const { subject, body } = fillTemplate(content, variables, false);
    return layOut({ subject: subject || brand.name, body: bodyAround(body, stationery, stopLink) }, brand, language);
  });
  return { ...letter, sender: brand.name, replyTo: brand.email, recipient: email, oneClickUrl };
}

export async function sampleLetter(
  context: StoreContext,
  content: Content,
  email = 'customer@example.com',
): Promise<Omit<Message, 'id'>> {
  const stationery = await stationeryFor(context, content);
  const { firstName, lastName } = messagesFor(stationery.language).mailSample;
  try {
    return letterTo({ email, firstName, lastName, stopToken: SAMPLE_TOKEN }, stationery);
  } catch (error) {
    throw error instanceof TemplateFault ? invalidField(error.part, 'template', { reason: error.message }) : error;
  }
}
