import type { z } from 'zod';
import type { MessageKey, MessageValues, Translator } from '@/lib/platform/i18n/messages';
import type { MallContext, OperationScope, StoreContext } from '@/lib/platform/operations/define';

export interface JobLog {
  /** Adds a line to the run's log. The key of a message is shown in each reader's language, and other text as it is. */
  log(message: MessageKey | (string & {}), values?: MessageValues): Promise<void>;
  /** The same, for something that staff should look at. The run is marked, and goes on. */
  warn(message: MessageKey | (string & {}), values?: MessageValues): Promise<void>;
}

/** A run holds no transaction. A store's `db` only reads, and it writes in a `step`; the mall's `db` sees every store. */
export type JobContext<In extends OperationScope = 'store'> = (In extends 'mall' ? MallContext : StoreContext) & JobLog;

/** Work that is done by the clock. Each store, or the mall, has a schedule for it. */
export interface Job<Settings extends z.ZodObject = z.ZodObject, In extends OperationScope = OperationScope> {
  /** Lower-case letters, digits and hyphens. Schedules and their history are kept under it. */
  code: string;
  title(t: Translator): string;
  /** What it does, for staff. */
  summary(t: Translator): string;
  /** `store` unless given. */
  scope?: In;
  /** Five cron fields, in the store's time zone or, for the mall, in UTC. It holds until staff choose another. */
  cron: string;
  /** It runs only where staff have switched it on. */
  startsOff?: true;
  /** The admin's form is drawn from this, as a module's is. Each setting needs a default. */
  settings?: Settings;
  /** A run can be killed at any point, so the next one must cope with work that is half done. Throwing fails the run. */
  run(context: JobContext<In>, settings: z.output<Settings>): Promise<void>;
}

export function defineJob<Settings extends z.ZodObject, In extends OperationScope = 'store'>(
  job: Job<Settings, In>,
): Job<Settings, In> {
  return job;
}
