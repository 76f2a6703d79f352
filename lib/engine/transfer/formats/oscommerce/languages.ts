import { addLanguage, MOST_FURTHER_LANGUAGES } from '@/lib/engine/tenancy/languages';
import { storeSettings } from '@/lib/engine/tenancy/schema';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { onlyRow } from '@/lib/platform/db/columns';
import { languageChoices, languageCode } from '@/lib/platform/i18n/language-codes';
import { nameOfLanguage } from '@/lib/platform/i18n/language-names';
import type { Localized } from '@/lib/platform/i18n/localized';
import { readerOf } from '@/lib/platform/i18n/messages';
import { rightTo } from './rights';
import type { Row, Shop } from './shop';

/** Merchants type a language's code themselves, and often give its country's. */
const byCountry = new Map(
  Object.entries({
    ...{ br: 'pt-BR', cn: 'zh', cz: 'cs', dk: 'da', ee: 'et', gb: 'en', gr: 'el', jp: 'ja', kr: 'ko' },
    ...{ rs: 'sr', se: 'sv', si: 'sl', sp: 'es', tw: 'zh-Hant', ua: 'uk', us: 'en', vn: 'vi' },
  }),
);
const MOST_LANGUAGES = 100;

export class Languages {
  constructor(
    /** By the dump's id. */
    private readonly codes: Map<string, string>,
    /** The store's own if the dump has it, else the old shop's default. */
    readonly main: string,
  ) {}

  codeOf(id: string): string | undefined {
    return this.codes.get(id);
  }

  /** Undefined if there is no text in any language. */
  texts<Item extends { language_id: string }>(rows: Item[], read: (row: Item) => string): Localized | undefined {
    const entries = rows.flatMap((row) => {
      const code = this.codeOf(row.language_id);
      const text = code && read(row);
      return code && text ? [[code, text] as const] : [];
    });
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }
}

/** Maps the dump's languages to codes, and offers the store in those that it lacks. */
export async function importLanguages(shop: Shop, isChosen: boolean, run: ImportRun): Promise<Languages> {
  const { context, findings } = run;
  const { language, furtherLanguages } = onlyRow(await context.db.select().from(storeSettings));
  const offered = [language, ...furtherLanguages];
  if (shop.count('languages') === 0) return withoutTable(shop, run, language);

  const found = new Map<string, Row<'languages'>>();
  for (const row of shop.all('languages')) {
    const own = codeOf(row);
    // A store in de-CH takes a dump's German as its own.
    const code = offered.find((each) => each === own) ?? offered.find((each) => each.startsWith(`${own}-`)) ?? own;
    if (code && !found.has(code) && found.size < MOST_LANGUAGES) found.set(code, row);
    else findings.warn(row.row, 'languageLeftOut', { name: row.name, code: row.code });
  }
  if (isChosen) await offer(found, offered, run);

  const usual = [...found].find(([, row]) => row.code === shop.setting('DEFAULT_LANGUAGE'))?.[0];
  const main = found.has(language) ? language : (usual ?? [...found.keys()][0] ?? language);
  if (main !== language)
    findings.warn(1, 'ownLanguageMissing', { own: nameOf(language, run), used: nameOf(main, run) });
  return new Languages(new Map([...found].map(([code, row]) => [row.languages_id, code])), main);
}

const nameOf = (code: string, { context }: ImportRun): string => nameOfLanguage(code, readerOf(context).language);

function codeOf({ code, directory, name }: Row<'languages'>): string | undefined {
  const typed = code.toLowerCase();
  if (typed === 'uk' && /english/i.test(directory + name)) return 'en';
  const known = byCountry.get(typed) ?? languageCode.safeParse(typed).data;
  return known ?? languageChoices('en').find(({ label }) => label.toLowerCase() === directory.toLowerCase())?.value;
}

/** Nothing says which language is which, so only the first is read. */
function withoutTable(shop: Shop, { findings }: ImportRun, language: string): Languages {
  const ids = new Set<string>();
  for (const name of ['products_description', 'categories_description', 'orders_status'] as const) {
    for (const { language_id } of shop.all(name)) ids.add(language_id);
  }
  const [first = '1'] = [...ids].sort((a, b) => Number(a) - Number(b));
  if (ids.size > 1) findings.warn(1, 'languagesUnknown', { id: first });
  return new Languages(new Map([[first, language]]), language);
}

async function offer(found: Map<string, Row<'languages'>>, offered: string[], run: ImportRun): Promise<void> {
  const require = rightTo(run, 'languages');
  let room = MOST_FURTHER_LANGUAGES + 1 - offered.length;
  for (const [language, { row }] of found) {
    if (offered.includes(language)) run.tally.count('languages', 'unchanged');
    else if (room-- <= 0) run.findings.warn(row, 'tooManyLanguages', { name: nameOf(language, run) });
    else {
      require(row, { panel: 'settings', right: 'edit' });
      run.tally.show('languages', 'created', () => ({ row, label: nameOf(language, run), changes: [] }));
      if (run.writes) await addLanguage.run(run.context, { language });
    }
  }
}
