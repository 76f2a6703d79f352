import type { z } from 'zod';
import type { SettingLabel } from '@/lib/engine/pricing/modules';
import type { Db } from '@/lib/platform/db/handles';
import type { MessageKey, MessageValues, Translator } from '@/lib/platform/i18n/messages';
import type { Words } from '@/lib/platform/i18n/words';
import type { RoleAccess } from '@/lib/platform/operations/access';
import type { MallContext, OperationScope, StoreContext } from '@/lib/platform/operations/define';

export interface JobTools {
  /** Adds a line to the run's log. A message's key, or text by language, is shown in each reader's language. */
  log(message: MessageKey | (Words & {}), values?: MessageValues): Promise<void>;
  /** The same, for something that staff should look at. The run is marked, and goes on. */
  warn(message: MessageKey | (Words & {}), values?: MessageValues): Promise<void>;
  /** Aborts when the worker is stopping, and after an hour for a store's job. */
  signal: AbortSignal;
}

/** A run holds no transaction. A store's `db` only reads, and it writes in a `step`; the mall's `db` sees every store. */
export type JobContext<In extends OperationScope = 'store'> = (In extends 'mall' ? MallContext : StoreContext) &
  JobTools;

export type JobWords = Words | ((t: Translator) => string);

/** Work that is done by the clock. Each store, or the mall, has a schedule for it. */
export interface Job<Settings extends z.ZodObject = z.ZodObject, In extends OperationScope = OperationScope> {
  /** Lower-case letters, digits and hyphens. Schedules and their history are kept under it. */
  code: string;
  title: JobWords;
  /** What it does, for staff. */
  summary: JobWords;
  /** `store` unless given. */
  scope?: In;
  /** Five cron fields, in the store's time zone or, for the mall, in UTC. It holds until staff choose another. */
  cron: string;
  /** It runs only where staff have switched it on. */
  startsOff?: true;
  /** What a store's staff need in order to change or run it, besides the right to schedules. */
  needs?: RoleAccess;
  /** An API key can neither change nor run it. */
  openToKeys?: false;
  /** The admin's form is drawn from this, as a module's is. Each setting needs a default. */
  settings?: Settings;
  /** The words beside a setting, by its name, where the messages have none. */
  labels?: Record<string, SettingLabel>;
  /** For a frequent job: asked once a database, over all its stores. At a due time, any other store gets no run. */
  storesWithWork?(db: Db): Promise<{ storeId: string }[]>;
  /** A run can be killed at any point, so the next one must cope with work that is half done. Throwing fails the run. */
  run(context: JobContext<In>, settings: z.output<Settings>): Promise<void>;
}

export function defineJob<Settings extends z.ZodObject, In extends OperationScope = 'store'>(
  job: Job<Settings, In>,
): Job<Settings, In> {
  return job;
}
