import { sql } from 'drizzle-orm';
import { areaFields } from '@/lib/engine/tax/area';
import { taxLabel } from '@/lib/engine/tax/labels';
import { type Findings, Refusal } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { readerOf } from '@/lib/platform/i18n/messages';
import { percentage } from '@/lib/platform/operations/fields';
import type { TaxClassDraft, TaxRateDraft } from './drafts';
import { ensureTaxClasses } from './ensure-classes';
import { matchRates } from './match-rates';
import { describeArea, placesOf } from './places';
import { requireTaxRight } from './tax-rights';
import { type RateWrite, readStoredRates, writeRates } from './write-rates';

/** Every cart reads the rates of all tax areas. */
export const MOST_TAX_RATES = 10_000;
const HIGHEST_PRIORITY = 1000;
const LONGEST_NAME = 100;

const areaPlaces = areaFields.omit({ name: true });

/** Lays a file's rates over the pool's. `classes` gives names to the classes that are new, with or without rates. */
export async function importTaxRates(
  run: ImportRun,
  rates: TaxRateDraft[],
  classes: TaxClassDraft[] = [],
): Promise<void> {
  const { context, findings, tally } = run;
  if (rates.length > MOST_TAX_RATES) throw new Refusal('tooManyRates', { maximum: MOST_TAX_RATES });
  const checked = rates.flatMap((rate) => checkedRate(rate, findings) ?? []);
  const drafts = checked.filter(({ row }) => !findings.isAtFault(row));
  tally.count('taxRates', 'skipped', rates.length - drafts.length);

  if (run.writes)
    await context.db.execute(sql`select pg_advisory_xact_lock(hashtext(${`tax ${context.store.poolId}`}))`);
  const unnamed = drafts.map(({ row, taxClass }) => ({ row, code: taxClass, name: taxClass }));
  await ensureTaxClasses(run, [...classes, ...unnamed]);

  const matched = matchRates(drafts, await readStoredRates(context));
  const writes = drafts.map((draft) => ({ draft, stored: matched.stored.get(draft) })).filter(isNewOrChanged);
  tally.count('taxRates', 'unchanged', drafts.length - writes.length);
  for (const write of writes) account(run, write);

  const reader = readerOf(context);
  for (const kind of ['superseded', 'overlapping'] as const) {
    for (const { rate, row } of matched[kind]) {
      if (kind === 'superseded') requireTaxRight(run, row, 'delete');
      findings.warn(row, `${kind}Rate`, { rate: taxLabel(rate, reader.t), place: describeArea(rate.area, reader) });
    }
  }
  const removed = matched.superseded.map(({ rate }) => rate);
  if (run.writes && writes.length + removed.length > 0) await writeRates(context, writes, removed);
}

/** What the forms of rates and areas accept, so that each can be saved there unchanged. */
function checkedRate(draft: TaxRateDraft, findings: Findings): TaxRateDraft | undefined {
  const { row, priority } = draft;
  const rate = percentage.safeParse(draft.rate.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '')).data;
  const area = areaPlaces.safeParse(draft.area).data;
  if (!rate) return void findings.error(row, 'notATaxRate', { value: draft.rate });
  if (!area || placesOf(area).length === 0) return void findings.error(row, 'badTaxArea');
  if (!Number.isInteger(priority) || priority < 0 || priority > HIGHEST_PRIORITY) {
    return void findings.error(row, 'badTaxPriority', { maximum: HIGHEST_PRIORITY });
  }
  return { ...draft, rate, area, name: draft.name.slice(0, LONGEST_NAME).toWellFormed().trim() };
}

const isNewOrChanged = ({ draft, stored }: RateWrite): boolean =>
  !stored || Number(stored.rate) !== Number(draft.rate) || stored.name !== draft.name;

function account(run: ImportRun, { draft, stored }: RateWrite): void {
  const reader = readerOf(run.context);
  requireTaxRight(run, draft.row, stored ? 'edit' : 'insert');
  run.tally.show('taxRates', stored ? 'changed' : 'created', () => ({
    row: draft.row,
    label: describeArea(draft.area, reader),
    changes: [{ field: 'taxRate', from: stored && taxLabel(stored, reader.t), to: taxLabel(draft, reader.t) }],
  }));
}
