// What takes more than one column to judge.

import { canBeInline, mediaTypeOf, tidyName } from '@/lib/engine/catalog/files/file-types';
import { builtIns, standardHeadings } from '@/lib/engine/content/links/kinds';
import { isSafeAddress } from '@/lib/engine/content/links/save-links';
import { limitsOf } from '@/lib/engine/fields/save-field';
import { findModule, type ModuleKind } from '@/lib/engine/pricing/modules';
import { checkedSettings } from '@/lib/engine/pricing/setting-fields';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { isReadBy } from '@/lib/platform/i18n/audiences';
import { messageAt } from '@/lib/platform/i18n/catalogues';
import { faultInRewording } from '@/lib/platform/i18n/message-syntax';
import { messagesFor } from '@/lib/platform/i18n/messages';
import { invalidField } from '@/lib/platform/operations/problem';
import type { FieldType } from '@/lib/platform/operations/store-fields';
import { definitionTables } from './field-checks';

export type Values = Record<string, unknown>;

/** Answers the row as it is to be stored, or nothing to leave it out. A fault is thrown as a `Problem`. */
type RowCheck = (row: Values, run: ImportRun, line: number) => Values | undefined;

const ofModule: RowCheck = (row, { context, findings }, line) => {
  const module = findModule((row.kind ?? 'promotion') as ModuleKind, String(row.module));
  if (module) checkedSettings(module, row.settings ?? {}, context.store.currency);
  else findings.warn(line, 'archiveModule', { name: String(row.module) });
  return row;
};

/** As for an upload, the name alone says what a browser is told of a file. */
const ofFile: RowCheck = (row) => {
  const name = tidyName(String(row.name ?? ''));
  if (!name) throw invalidField('name', 'required');
  const mediaType = mediaTypeOf(name);
  return { ...row, name, media_type: mediaType, is_inline: row.is_inline === true && canBeInline(mediaType) };
};

const ofCustomField: RowCheck = (row) => ({ ...row, limits: limitsOf(row.type as FieldType, Object(row.limits)) });

export const rowChecks: Record<string, RowCheck> = {
  ...Object.fromEntries(definitionTables.map((table) => [table, ofCustomField])),
  methods: ofModule,
  promotions: ofModule,
  product_files: ofFile,
  order_downloads: ofFile,

  links(row) {
    const address = String(row.address ?? '');
    const names: readonly string[] = row.kind === 'built-in' ? builtIns : ['', ...standardHeadings];
    if (row.kind === 'url' ? isSafeAddress(address) : names.includes(address)) return row;
    throw invalidField('address', row.kind === 'url' ? 'safeAddress' : 'unknownTarget');
  },

  // A later build may have dropped the string, or changed its placeholders.
  rewordings(row, { findings }, line) {
    const [key, language] = [String(row.key), String(row.language ?? 'en')];
    const original = isReadBy('shoppers', key) ? messageAt(messagesFor(language), key) : undefined;
    if (original !== undefined && !faultInRewording(String(row.text), original, language)) return row;
    findings.warn(line, 'archiveRewording', { key });
    return undefined;
  },
};
