import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { SetupError } from '@/lib/platform/config/environment';
import { catalogueOf, flattened, type MessageTree, messageAt, nested } from '@/lib/platform/i18n/catalogues';
import { languageCode } from '@/lib/platform/i18n/language-codes';
import { nameOfLanguage } from '@/lib/platform/i18n/language-names';
import { answer } from './output';
import { projectFolder } from './project';

async function readMessages(file: string): Promise<MessageTree> {
  try {
    return JSON.parse(await readFile(file, 'utf8'));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return {};
    throw new SetupError(`${file} cannot be read, and was left as it is: ${(error as Error).message}`);
  }
}

/** Writes every message, to be translated in place. Run again after an upgrade, it keeps what the file has. */
export async function writeLanguageTemplate(given: string, folder: string): Promise<string> {
  const code = languageCode.safeParse(given).data;
  if (!code) throw new SetupError(`"${given}" is not a language code. Try one such as fr or pt-BR.`);
  const file = path.join(folder, `${code}.json`);
  const written = await readMessages(file);
  const added = flattened(catalogueOf(code)).filter(([key]) => messageAt(written, key) === undefined);
  await mkdir(folder, { recursive: true });
  await writeFile(file, `${JSON.stringify(nested([...flattened(written), ...added]), null, 2)}\n`);
  return [
    `${file} has ${added.length} new messages to translate into ${nameOfLanguage(code, 'en')}.`,
    'To use it, add this line to `languages` in galleria.config.ts, and start the mall again:',
    '',
    `    '${code}': (await import('./languages/${code}.json')).default,`,
  ].join('\n');
}

export async function language(code: string): Promise<void> {
  const folder = path.join(projectFolder, 'languages');
  const message = await writeLanguageTemplate(code, folder);
  await answer({ folder, message }, message);
}
