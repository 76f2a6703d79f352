import { sql } from 'drizzle-orm';
import { groupTerms } from '@/lib/engine/customers/membership/schema';
import { termLimits } from '@/lib/engine/marketing/groups/terms';
import type { TextKind } from './text-kind';

const { title, invitation, exemptionNote } = groupTerms;

export const groupTexts: TextKind = {
  code: 'groups',
  title: 'admin.groups.title',
  panel: 'groups',
  key: groupTerms.groupId,
  where: sql`jsonb_path_exists(jsonb_build_array(${title}, ${invitation}, ${exemptionNote}), '$[*].* ? (@ != "")')`,
  fields: {
    title: { label: 'admin.groups.publicName', column: title, most: termLimits.title },
    invitation: { label: 'admin.groups.invitation', column: invitation, most: termLimits.invitation, format: 'lines' },
    exemptionNote: { label: 'admin.groups.exemptionNote', column: exemptionNote, most: termLimits.exemptionNote },
  },
};
