import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { interfaceLanguages } from '@/lib/platform/i18n/catalogues';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { invalidField } from '@/lib/platform/operations/problem';
import { staff } from './schema';

const choice = z.object({ language: z.string().max(35).nullable().describe("Null follows the browser's") });

export const setStaffLanguage = defineOperation({
  name: 'setStaffLanguage',
  summary: "Choose the language of one's own admin and mail",
  route: 'PATCH /admin/me',
  scope: 'mall',
  hostname: 'any',
  access: 'staff',
  input: choice,
  output: choice,
  before: async ({ actor }) => ({ language: signedIn(actor, 'staff').language }),
  async run({ db, actor }, { language }) {
    if (language !== null && !interfaceLanguages().includes(language))
      throw invalidField('language', 'oneOf', { choices: interfaceLanguages().join(', ') });
    await db
      .update(staff)
      .set({ language })
      .where(eq(staff.id, signedIn(actor, 'staff').id));
    return { language };
  },
});
