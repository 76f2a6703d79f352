import { type Grant, grantFor, type RoleAccess } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { holdsWhole } from '@/lib/platform/operations/whole-rights';
import { Findings } from './findings';
import type { ImportOptions } from './options';
import type { PictureSource } from './pictures/picture-source';
import { Tally } from './tally';

/** The job runs as the system, so it is told who started it. */
export interface Starter {
  staff: string | null;
  isSuperUser: boolean;
  isApiKey?: boolean;
  grants: Grant[];
}

/** One import, in one transaction: what every reader and writer of it shares. */
export class ImportRun {
  readonly findings = new Findings();
  readonly tally = new Tally();
  /** The pictures of a zip that holds the file too. */
  pictures?: PictureSource;
  /** Of a plain spreadsheet, whose columns a person may correct. */
  choosableFields: string[] = [];
  /** The file holds what should not be kept, such as card numbers. */
  deletesUpload = false;
  private readonly rulings = new Map<Grant, boolean>();

  constructor(
    readonly context: StoreContext,
    readonly options: ImportOptions,
    readonly starter: Starter,
    /** For files that are gone when the import ends. */
    readonly scratchFolder: string,
  ) {}

  /** Whether the errors so far will undo the import. */
  get isDoomed(): boolean {
    return this.options.skipBadRows ? this.findings.isRefused : this.findings.hasErrors;
  }

  /** While this is false a writer still plans, checks and counts, so that one report names every fault. */
  get writes(): boolean {
    return !this.options.dryRun && !this.isDoomed;
  }

  may(access: RoleAccess): boolean {
    const grant = grantFor(access);
    const isHeld = this.rulings.get(grant) ?? holdsWhole(this.starter.grants, [grant]);
    this.rulings.set(grant, isHeld);
    return isHeld;
  }

  /** For a file of several kinds of data: offers this one as a choice, and says whether it is chosen. */
  takes(kind: Parameters<Tally['offer']>[0]): boolean {
    this.tally.offer(kind);
    return this.options.kinds?.includes(kind) ?? true;
  }
}
