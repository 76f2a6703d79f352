import { createSuperUser, listSuperUsers, newAccount } from '@/lib/engine/access/staff-accounts';
import { environment, SetupError } from '@/lib/platform/config/environment';
import { generatePassword } from '@/lib/platform/config/secrets';
import { inTurn } from '@/lib/platform/fleet/take-turns';
import { system } from '@/lib/platform/operations/access';
import { type Caller, runOperation } from '@/lib/platform/operations/run';

export const operator: Caller = { store: null, actor: system };

export interface SuperUser {
  email: string;
  isNew: boolean;
  /** Known only at the moment that it is made. */
  generatedPassword?: string;
}

/** So that a mistyped variable is refused before the build rather than after it. */
export function checkSuperUserVariables(): void {
  const { GALLERIA_ADMIN_EMAIL, GALLERIA_ADMIN_PASSWORD } = environment();
  if (!newAccount.shape.email.optional().safeParse(GALLERIA_ADMIN_EMAIL).success) {
    throw new SetupError('GALLERIA_ADMIN_EMAIL must be an email address.');
  }
  const { password } = newAccount.shape;
  if (!password.optional().safeParse(GALLERIA_ADMIN_PASSWORD).success) {
    throw new SetupError(
      `GALLERIA_ADMIN_PASSWORD must have ${password.minLength} to ${password.maxLength} characters.`,
    );
  }
}

/** The variables make the first super user, and never change one that exists. */
export const ensureSuperUser = (): Promise<SuperUser> => inTurn('first super user', findOrCreateSuperUser);

async function findOrCreateSuperUser(): Promise<SuperUser> {
  const [existing] = await runOperation(listSuperUsers, operator, {});
  if (existing) return { email: existing, isNew: false };

  const { GALLERIA_ADMIN_EMAIL = 'admin@example.com', GALLERIA_ADMIN_PASSWORD } = environment();
  const password = GALLERIA_ADMIN_PASSWORD ?? generatePassword();
  const { email } = await runOperation(createSuperUser, operator, { email: GALLERIA_ADMIN_EMAIL, password });
  return { email, isNew: true, generatedPassword: GALLERIA_ADMIN_PASSWORD ? undefined : password };
}
