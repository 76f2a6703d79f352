import { SetupError } from '@/lib/platform/config/environment';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { isProblem } from '@/lib/platform/operations/problem';
import { flagOf, UsageError } from './output';

/** Lays an operation's refusal of a field at the flag that filled it. `names` has those that are called otherwise. */
export function blameFlag(error: unknown, names: Record<string, string> = {}): never {
  const [fault] = isProblem(error) ? error.describeFields(translatorFor('en')) : [];
  if (!fault) throw error;
  const [field = ''] = fault.field.split('.');
  const sentence = `${names[field] ?? flagOf(field)}: ${fault.message}`;
  throw isProblem(error, 'invalid_input') ? new UsageError(sentence) : new SetupError(sentence);
}
