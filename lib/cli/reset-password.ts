import { listSuperUsers, resetStaffPassword } from '@/lib/engine/access/staff-accounts';
import { SetupError } from '@/lib/platform/config/environment';
import { generatePassword } from '@/lib/platform/config/secrets';
import { isProblem } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { answer } from './output';
import { operator } from './super-user';
import { withMall } from './with-mall';

export function resetPassword(chosenEmail: string | undefined): Promise<void> {
  return withMall(async () => {
    const email = chosenEmail ?? (await runOperation(listSuperUsers, operator, {}))[0];
    if (!email) throw new SetupError('The mall has no super user yet; npm start makes one.');

    const password = generatePassword();
    const account = await runOperation(resetStaffPassword, operator, { email, password }).catch((error: unknown) => {
      throw isProblem(error) ? new SetupError(`No member of staff has the email ${email}.`) : error;
    });
    await answer({ email: account.email, password }, `The new password of ${account.email} is ${password}`);
  });
}
