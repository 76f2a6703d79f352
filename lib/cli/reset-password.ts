import { existsSync } from 'node:fs';
import { listSuperUsers, resetStaffPassword } from '@/lib/engine/access/staff-accounts';
import { dataPath, environment, SetupError } from '@/lib/platform/config/environment';
import { generatePassword } from '@/lib/platform/config/secrets';
import { isProblem } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { claimDataFolder } from './data-folder';
import { migrateDatabase, openDatabase } from './database';
import { Lifetime } from './lifetime';
import { operator } from './super-user';

/** Works whether or not the mall is running. */
export async function resetPassword(chosenEmail: string | undefined): Promise<void> {
  const isEmbedded = !environment().DATABASE_URL;
  if (isEmbedded && !existsSync(dataPath('postgres'))) {
    throw new SetupError(`There is no mall in ${dataPath()}; set GALLERIA_DATA_DIR to its data folder.`);
  }
  const lifetime = new Lifetime();
  await lifetime.during(async () => {
    await openDatabase(lifetime, { holdsFolder: isEmbedded && (await claimDataFolder(lifetime)) });
    await migrateDatabase();
    const email = chosenEmail ?? (await runOperation(listSuperUsers, operator, {}))[0];
    if (!email) throw new SetupError('The mall has no super user yet; npm start makes one.');

    const password = generatePassword();
    const account = await runOperation(resetStaffPassword, operator, { email, password }).catch((error: unknown) => {
      throw isProblem(error) ? new SetupError(`No member of staff has the email ${email}.`) : error;
    });
    console.log(`The new password of ${account.email} is ${password}`);
  });
}
