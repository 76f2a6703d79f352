import { z } from 'zod';
import { languageCode } from '@/lib/platform/i18n/language-codes';
import { type Actor, grantsAt, includesGrant, type Right } from '@/lib/platform/operations/access';
import { defineOperation, type Store, type StoreContext } from '@/lib/platform/operations/define';
import { flag, id, requiredText } from '@/lib/platform/operations/fields';
import { listInput, pageOf } from '@/lib/platform/operations/paging';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { textKinds } from './kinds';
import { type Entry, entryView, readEntries } from './read-entries';
import type { TextKind } from './text-kind';
import { textChange, writeEntry } from './write-entry';

const inKind = z.object({
  kind: z.enum(textKinds.map(({ code }) => code)),
  language: languageCode.describe("One of the store's further languages"),
});
const ofEntry = inKind.extend({ key: requiredText(255) });

export const mayTranslate = (actor: Actor, store: Store | null, { panel }: TextKind, right: Right): boolean =>
  includesGrant(grantsAt(actor, store), `${panel}:${right}`);

function openKind(
  { actor, store }: StoreContext,
  input: z.output<typeof inKind> & { key?: string },
  right: Right,
): TextKind {
  const kind = found(textKinds.find(({ code }) => code === input.kind));
  if (!mayTranslate(actor, store, kind, right)) throw new Problem('forbidden');
  if (!store.furtherLanguages.includes(input.language)) throw invalidField('language', 'languageNotOffered');
  if (input.key && kind.key.columnType === 'PgUUID' && !id.safeParse(input.key).success) throw new Problem('not_found');
  return kind;
}

async function readEntry(context: StoreContext, input: z.output<typeof ofEntry>, right: Right): Promise<Entry> {
  const kind = openKind(context, input, right);
  return found((await readEntries(context, kind, input.language, { key: input.key, limit: 1 })).items[0]);
}

export const listTranslations = defineOperation({
  name: 'listTranslations',
  summary: 'List one kind of text, each original beside its translation',
  route: 'GET /admin/translations/{kind}',
  access: { panel: 'translations', right: 'read' },
  input: listInput.extend({ ...inKind.shape, missing: flag.optional().describe('Only those that lack a translation') }),
  output: pageOf(entryView),
  run: (context, input) => readEntries(context, openKind(context, input, 'read'), input.language, input),
});

export const getTranslation = defineOperation({
  name: 'getTranslation',
  summary: 'Read the texts of one product, category or the like, each beside its translation',
  route: 'GET /admin/translations/{kind}/{key}',
  access: { panel: 'translations', right: 'read' },
  input: ofEntry,
  output: entryView,
  run: (context, input) => readEntry(context, input, 'read'),
});

export const saveTranslation = defineOperation({
  name: 'saveTranslation',
  summary: 'Translate texts of one product, category or the like. Those that are left out stay.',
  route: 'PATCH /admin/translations/{kind}/{key}',
  access: { panel: 'translations', right: 'edit' },
  input: ofEntry.extend({ texts: z.array(textChange).max(3000) }),
  output: entryView,
  before: (context, input) => readEntry(context, input, 'edit'),
  async run(context, { texts, ...input }) {
    await writeEntry(context, { ...input, kind: openKind(context, input, 'edit') }, texts);
    return readEntry(context, input, 'edit');
  },
});
