import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { asProblem } from '@/lib/engine/transfer/backup/faults';
import { keepBackup, keyOf } from '@/lib/engine/transfer/backup/shelf';
import { type BackupOptions, backupContent } from '@/lib/engine/transfer/backup/write-backup';
import { dataPath, environment, SetupError } from '@/lib/platform/config/environment';
import { placeOfFile, writeWhole } from '@/lib/platform/files/storage';
import { DEFAULT_LANGUAGE, translatorFor } from '@/lib/platform/i18n/messages';
import { interruptible } from './interruptible';
import { answer, remark } from './output';
import { withProgressBar } from './progress';
import { typedPath } from './typed-path';
import { withMall } from './with-mall';

const WARNING = "It holds the keys to the mall's secrets. Keep it private, and keep a copy off this machine.";

export async function backup({ output, snapshot }: { output?: string; snapshot?: string }): Promise<void> {
  const target = output && typedPath(output);
  if (target && existsSync(target)) throw new SetupError(`${target} exists already; name a new file.`);
  if (target && !existsSync(path.dirname(target))) throw new SetupError(`There is no folder ${path.dirname(target)}.`);
  if (!environment().GALLERIA_SECRET && !existsSync(dataPath('secrets.json')))
    throw new SetupError(`There is no mall in ${dataPath()}; set GALLERIA_DATA_DIR to its data folder.`);

  async function write(options: BackupOptions): Promise<{ file: string; bytes: number }> {
    if (!target) {
      const { name, bytes } = await keepBackup('manual', new Date(), options);
      return { file: placeOfFile(keyOf(name)), bytes };
    }
    await writeWhole(target, backupContent(options)).catch((error: unknown) => {
      throw asProblem(error, 'unwritten');
    });
    return { file: target, bytes: statSync(target).size };
  }

  await withMall(
    async (lifetime) => {
      const leftOut: string[] = [];
      const onLeftOut = (slug: string): void => void leftOut.push(slug);
      const { file, bytes } = await interruptible(lifetime, (signal) =>
        withProgressBar('Backing up', (onProgress) => write({ snapshot, onProgress, onLeftOut, signal })),
      );
      for (const store of leftOut) remark(translatorFor(DEFAULT_LANGUAGE)('admin.backups.leftOut', { store }));
      await answer({ file, bytes }, `The backup is ${file} (${(bytes / 1e6).toFixed(1)} MB).\n${WARNING}`);
    },
    // A backup before an upgrade must be of the mall as it was.
    { migrates: false },
  );
}
