import { and, eq, sql } from 'drizzle-orm';
import { mallUrl } from '@/lib/engine/tenancy/hostnames';
import { readSettings } from '@/lib/engine/tenancy/read-settings';
import { storeSettings } from '@/lib/engine/tenancy/schema';
import { defaultTheme } from '@/lib/engine/tenancy/theme';
import { isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { mallDb } from '@/lib/platform/db/handles';
import { urlInLanguage } from '@/lib/platform/i18n/language-paths';
import { DEFAULT_LANGUAGE, lenderOf, messagesFor, translatorFor } from '@/lib/platform/i18n/messages';
import { log } from '@/lib/platform/log';
import { postMail } from '@/lib/platform/mail/post-mail';
import { isWithoutMail } from '@/lib/platform/mail/without-mail';
import type { Store, StoreContext } from '@/lib/platform/operations/define';
import type { MailKind, Template } from './kinds';
import { shippedTemplate, signInKinds } from './kinds';
import type { Brand, Letter } from './layout';
import { layOut } from './layout';
import { fillTemplate } from './liquid';
import { mailTemplates, mallMailTemplates } from './schema';
import { withinTimeLimit } from './time-limit';

/** Whose outbox a mail goes to, and in whose name. */
export interface MailSource {
  /** Null for the mall. */
  store: Store | null;
  name: string;
  language: string;
}

export const storeSource = (store: Store, language = store.language): MailSource => ({
  store,
  name: store.name,
  language,
});

export function mallSource(language = DEFAULT_LANGUAGE): MailSource {
  return { store: null, name: translatorFor(language)('mall.name'), language };
}

interface Addressed {
  to: string;
  variables: object;
  documentId?: string;
  oneClickUrl?: string;
  /** Its PDF is attached. Subjects are listed for all who may read the outbox, so its code is kept out of them. */
  gift?: { id: string; code: string };
  leadsToGifts?: boolean;
}

export async function brandOf(db: Db, { store, name: given, language }: MailSource, kind?: MailKind): Promise<Brand> {
  // A store's name is its staff's text, and must not be able to start a paragraph of its own beside a link.
  const name = given.replace(/\s+/g, ' ');
  if (!store) return { ...defaultTheme, name, url: mallUrl(), email: null };
  const { theme, contactEmail } = await readSettings({ db, store, language });
  // The admin's addresses have no language in them.
  const url = kind?.startsWith('staff-') ? store.url : urlInLanguage(store, language);
  return { ...theme, name, url, email: contactEmail };
}

export function compose(
  template: Template,
  variables: object,
  brand: Brand,
  language: string,
  isShipped = false,
): Letter {
  const common = {
    store: { name: brand.name, url: brand.url, email: brand.email },
    labels: messagesFor(language).mailLabels,
  };
  const write = (): Letter => layOut(fillTemplate(template, { ...common, ...variables }, isShipped), brand, language);
  // A busy machine must not be able to lose a mail, so the template that is fallen back on may take its time.
  return isShipped ? write() : withinTimeLimit(write);
}

/** The first of these codes that has been reworded. */
export async function rewordedTemplate(
  db: Db,
  table: typeof mailTemplates | typeof mallMailTemplates,
  codes: string[],
  language: string,
): Promise<Template | undefined> {
  const rows = await db
    .select()
    .from(table)
    .where(and(isAnyOf(table.code, codes), eq(table.language, language)));
  return codes.flatMap((code) => rows.find((row) => row.code === code) ?? [])[0];
}

/** `variant` names a template that goes before the kind's own, such as that of one order status. */
export async function sendMail(
  db: Db,
  source: MailSource,
  kind: MailKind,
  letters: Addressed[],
  variant?: string,
): Promise<void> {
  if (letters.length === 0 || isWithoutMail()) return;
  const { store, language } = source;
  const hasSignInLink = signInKinds.includes(kind);
  // A store's own template or server could hand its staff a link that opens an account at a sibling.
  const isMalls = !store || kind === 'merge' || kind === 'connection' || (hasSignInLink && store.sharesCustomers);
  const codes = variant ? [variant, kind] : [kind];
  const rewordedIn = (code: string): Promise<Template | undefined> =>
    isMalls
      ? rewordedTemplate(mallDb(), mallMailTemplates, codes, code)
      : rewordedTemplate(db, mailTemplates, codes, code);
  const lender = lenderOf(language, store?.language ?? DEFAULT_LANGUAGE);
  let reworded = (await rewordedIn(language)) ?? (lender ? await rewordedIn(lender) : undefined);
  const brand = await brandOf(db, source, kind);

  function write(variables: object): Letter {
    try {
      const letter = reworded && compose(reworded, variables, brand, language);
      if (letter?.subject) return letter;
    } catch (err) {
      log.warn({ err, store: store?.slug, kind }, 'A mail template failed, so the standard one was used');
      reworded = undefined;
    }
    return compose(shippedTemplate(kind, language), variables, brand, language, true);
  }

  // A reply quotes the mail, link and all.
  const envelope = { sender: brand.name, replyTo: isMalls ? null : brand.email, hasSignInLink, isMalls };
  await postMail(
    db,
    store?.id ?? null,
    letters.map(({ to, variables, gift, ...rest }) => {
      const letter = write(variables);
      const subject = gift ? letter.subject.replaceAll(gift.code, '••••') : letter.subject;
      return { ...rest, ...envelope, ...letter, subject, recipient: to, giftId: gift?.id };
    }),
  );
}

/** To whoever the store has named for its alerts: staff in the language that they chose, others in the store's. */
export async function alertStaff(
  { db, store }: StoreContext,
  kind: MailKind,
  variables: object | ((language: string) => Promise<object>),
): Promise<void> {
  const { alertEmails } = onlyRow(await db.select({ alertEmails: storeSettings.alertEmails }).from(storeSettings));
  if (alertEmails.length === 0) return;
  const recipients = await mallDb().execute<{ language: string; emails: string[] }>(sql`
    select coalesce(staff.language, ${store.language}) as language, json_agg(distinct email) as emails
    from unnest(${sql.param(alertEmails)}::text[]) as email left join staff using (email) group by 1`);
  for (const { language, emails } of recipients) {
    const values = typeof variables === 'function' ? await variables(language) : variables;
    await sendMail(
      db,
      storeSource(store, language),
      kind,
      emails.map((to) => ({ to, variables: values })),
    );
  }
}
