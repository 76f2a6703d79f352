import { randomUUID } from 'node:crypto';
import { customerGroups } from '@/lib/engine/customers/schema';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { detached } from '@/lib/platform/text/detached';

/** A column with more different values than this holds something else. */
const MOST_NEW_GROUPS = 200;

export interface Group {
  id: string;
  name: string;
}

/** The pool's groups, and those that the file adds to them. */
export class Groups {
  private readonly byName: Map<string, Group>;
  private readonly unsaved: Group[] = [];
  private added = 0;

  private constructor(
    private readonly run: ImportRun,
    stored: Group[],
  ) {
    this.byName = new Map(stored.map((group) => [group.name.toLowerCase(), group]));
  }

  static async read(run: ImportRun): Promise<Groups> {
    return new Groups(run, await run.context.db.select().from(customerGroups));
  }

  nameOf(id: string | null | undefined): string | undefined {
    return [...this.byName.values()].find((group) => group.id === id)?.name;
  }

  /** The group to move a customer to. Undefined if they stay in `current`. */
  choose(row: number, name: string, current: string | null | undefined): Group | undefined {
    const { run } = this;
    const known = this.byName.get(name.toLowerCase());
    if (!name || (known && known.id === current)) return undefined;
    if (run.context.store.sharesCustomers && !run.may({ privilege: 'editSharedGroups' })) {
      return void run.findings.warnOnce(row, 'sharedGroups');
    }
    return known ?? this.add(row, detached(name));
  }

  async save(): Promise<void> {
    if (this.unsaved.length > 0) await this.run.context.db.insert(customerGroups).values(this.unsaved);
  }

  private add(row: number, name: string): Group | undefined {
    const { run } = this;
    if (!run.may({ panel: 'groups', right: 'insert' }))
      return void run.findings.warnOnce(row, 'mayNotAddGroups', { name });
    this.added += 1;
    if (this.added === MOST_NEW_GROUPS + 1) run.findings.refuse(row, 'tooManyGroups', { maximum: MOST_NEW_GROUPS });
    if (this.added > MOST_NEW_GROUPS) return undefined;
    const group = { id: randomUUID(), name };
    this.byName.set(name.toLowerCase(), group);
    this.unsaved.push(group);
    run.tally.count('groups', 'created');
    return group;
  }
}
