// The backups that the mall keeps itself. A file's name says all that the list shows, so no table can disagree with it.
import { z } from 'zod';
import { deleteFile, filesBefore, isDraft, listFiles, saveStream } from '@/lib/platform/files/storage';
import { instant } from '@/lib/platform/operations/fields';
import { BACKUP_FOLDER } from './backed-up-files';
import { asProblem } from './faults';
import { type BackupOptions, backupContent } from './write-backup';

export const backupKinds = ['manual', 'scheduled', 'safety', 'uploaded'] as const;
export type BackupKind = (typeof backupKinds)[number];

const NAME = new RegExp(`^galleria-(\\d{4}-\\d\\d-\\d\\d)-(\\d\\d)(\\d\\d)(\\d\\d)-(${backupKinds.join('|')})$`);

export const backupName = z.string().regex(NAME);

export const keptBackup = z.object({
  name: z.string(),
  kind: z.enum(backupKinds).describe('A safety backup is taken before a restore'),
  takenAt: instant,
  bytes: z.int(),
});
export type KeptBackup = z.output<typeof keptBackup>;

export const keyOf = (name: string): string => `${BACKUP_FOLDER}/${name}.zip`;

export function nameFor(kind: BackupKind, takenAt: Date): string {
  return `galleria-${takenAt.toISOString().slice(0, 19).replace('T', '-').replaceAll(':', '')}-${kind}`;
}

/** The newest first. */
export async function keptBackups(): Promise<KeptBackup[]> {
  const files = await listFiles(BACKUP_FOLDER, (key) => key.endsWith('.zip'));
  return files.toReversed().flatMap(({ key, bytes }) => {
    const [name, day, hours, minutes, seconds, kind] = NAME.exec(key.slice(BACKUP_FOLDER.length + 1, -4)) ?? [];
    const takenAt = new Date(`${day}T${hours}:${minutes}:${seconds}Z`).toJSON();
    return name && takenAt ? { name, kind: kind as BackupKind, takenAt, bytes } : [];
  });
}

export async function keepBackup(
  kind: BackupKind,
  now: Date,
  options: BackupOptions = {},
): Promise<Pick<KeptBackup, 'name' | 'bytes'>> {
  const name = nameFor(kind, now);
  const bytes = await saveStream(keyOf(name), backupContent(options)).catch((error: unknown) => {
    throw asProblem(error, 'unwritten');
  });
  return { name, bytes };
}

/** Only the schedule's own: one that somebody asked for stays until they delete it. */
export async function keepNewestScheduled(count: number): Promise<void> {
  const scheduled = (await keptBackups()).filter(({ kind }) => kind === 'scheduled');
  for (const { name } of scheduled.slice(count)) await deleteFile(keyOf(name));
}

/** What a killed backup or upload has left. */
export async function sweepDrafts(before: Date): Promise<void> {
  for (const name of (await filesBefore(BACKUP_FOLDER, before)).filter(isDraft))
    await deleteFile(`${BACKUP_FOLDER}/${name}`);
}
