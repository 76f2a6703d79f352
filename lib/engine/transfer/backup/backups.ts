import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { mallHostname } from '@/lib/engine/tenancy/hostnames';
import { dataPath } from '@/lib/platform/config/environment';
import { deleteFile, moveFile, placeOfFile, saveFile, streamFile, withLocalFile } from '@/lib/platform/files/storage';
import { fileStream, incomingFile } from '@/lib/platform/files/stream';
import { countOtherProcesses } from '@/lib/platform/fleet/presence';
import { jobView } from '@/lib/platform/jobs/enqueue';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found, invalidField, wrongState } from '@/lib/platform/operations/problem';
import { BACKUP_FOLDER } from './backed-up-files';
import { queueBackup } from './backup-job';
import { MOST_UPLOAD_MEGABYTES } from './limits';
import { withBackup } from './open-backup';
import { isOpen, readRestoreOrder, saveRestoreOrder } from './restore-order';
import { backupName, type KeptBackup, keptBackup, keptBackups, keyOf, nameFor } from './shelf';

const named = z.object({ name: backupName });

const backupNamed = async (name: string): Promise<KeptBackup> =>
  found((await keptBackups()).find((backup) => backup.name === name));

const forShell = (word: string): string => (/^[\w/.-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

export const listBackups = defineOperation({
  name: 'listBackups',
  summary: 'List the backups that the mall keeps, the newest first',
  route: 'GET /admin/backups',
  scope: 'mall',
  access: 'super-user',
  input: pagingInput,
  output: pageOf(keptBackup),
  run: async (_context, paging) => sliceToPage(await keptBackups(), paging),
});

export const getBackup = defineOperation({
  name: 'getBackup',
  summary: 'Read a backup, with the command that restores it over this mall',
  route: 'GET /admin/backups/{name}',
  scope: 'mall',
  access: 'super-user',
  input: named,
  output: keptBackup.extend({ command: z.string() }),
  async run(_context, { name }) {
    const [folder, file] = [dataPath(), placeOfFile(keyOf(name))].map(forShell);
    const command = `GALLERIA_DATA_DIR=${folder} npm run galleria -- restore ${file} --overwrite`;
    return { ...(await backupNamed(name)), command };
  },
});

export const startBackup = defineOperation({
  name: 'startBackup',
  summary: 'Back the whole mall up in the background. If a backup is under way, the answer is its job',
  route: 'POST /admin/backups',
  status: 202,
  scope: 'mall',
  access: 'super-user',
  input: z.object({}),
  output: jobView,
  run: async (context) => (await queueBackup(context, { kind: 'manual' })).job,
});

export const downloadBackup = defineOperation({
  name: 'downloadBackup',
  summary: "Download a backup, which holds all of the mall's data and keys",
  route: 'GET /admin/backups/{name}/file',
  scope: 'mall',
  access: 'super-user',
  audit: 'always',
  input: named,
  output: fileStream,
  async run(_context, { name }) {
    const { bytes } = await backupNamed(name);
    const open = async (): Promise<ReadableStream<Uint8Array>> => found(await streamFile(keyOf(name)));
    return { filename: `${name}.zip`, type: 'application/zip', bytes, isInline: false, open };
  },
});

export const uploadBackup = defineOperation({
  name: 'uploadBackup',
  summary: "Check a backup's file, and add it to those that the mall keeps",
  route: 'POST /admin/backup-uploads',
  status: 201,
  scope: 'mall',
  access: 'super-user',
  audit: 'always',
  callsOut: true,
  upload: { maxMegabytes: MOST_UPLOAD_MEGABYTES, streams: true },
  input: z.object({ file: incomingFile }),
  output: keptBackup,
  async run({ now }, { file }) {
    const draft = `${BACKUP_FOLDER}/upload.${randomUUID()}`;
    try {
      await saveFile(draft, file);
      const takenAt = await withLocalFile(draft, (path) =>
        withBackup(path, {}, async ({ manifest }) => new Date(manifest.main.takenAt)),
      );
      const name = nameFor('uploaded', takenAt);
      await moveFile(draft, keyOf(name), now);
      return await backupNamed(name);
    } finally {
      await deleteFile(draft);
    }
  },
});

export const deleteBackup = defineOperation({
  name: 'deleteBackup',
  summary: 'Delete a backup',
  route: 'DELETE /admin/backups/{name}',
  scope: 'mall',
  access: 'super-user',
  audit: 'always',
  input: named,
  output: z.object({}),
  before: (_context, { name }) => backupNamed(name),
  async run(_context, { name }) {
    await deleteFile(keyOf((await backupNamed(name)).name));
    return {};
  },
});

export const restoreBackup = defineOperation({
  name: 'restoreBackup',
  summary: 'Stop the mall, back it up, replace it with this backup and start it again',
  route: 'POST /admin/backups/{name}/restore',
  status: 202,
  scope: 'mall',
  access: 'super-user',
  audit: 'always',
  input: named.extend({ confirmation: z.string().trim().toLowerCase().max(300).describe("The mall's hostname") }),
  output: z.object({}),
  async run({ db, actor, address, now }, { name, confirmation }) {
    await backupNamed(name);
    const hostname = mallHostname();
    if (confirmation !== hostname) throw invalidField('confirmation', 'typeHostname', { hostname });
    if (isOpen(await readRestoreOrder())) throw wrongState('restoreUnderWay');
    const others = await countOtherProcesses(db);
    if (others > 0) throw wrongState('restoreInFleet', { others });
    const staff = signedIn(actor, 'staff').email;
    await saveRestoreOrder({ name, status: 'queued', askedAt: now.toISOString(), staff, address });
    return {};
  },
});
