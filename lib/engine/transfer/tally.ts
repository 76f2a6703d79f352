import type { Messages } from '@/lib/platform/i18n/messages';
import { excerpt, lineOf } from './findings';
import type { ImportReport, Outcome, Sample } from './report';

/** A kind of data. It has a label under `import.kinds`. */
export type Kind = keyof Messages['import']['kinds'];

/** One field of a sample, written as a person would read it. `from` is missing for what is new. */
export interface FieldChange {
  field: keyof Messages['import']['fields'];
  from?: string;
  to: string;
}

export type Example = Pick<Sample, 'row' | 'label'> & { changes: FieldChange[] };

const SAMPLES_OF_EACH = 5;
const LEADING: Kind[] = ['products', 'variants', 'categories', 'manufacturers', 'specials', 'pictures'];

/** Counts what an import creates, changes and leaves, and keeps the first few of each as samples. */
export class Tally {
  private readonly counts = new Map<Kind, Record<Outcome, number>>();
  private readonly samples: Sample[] = [];
  private readonly offered = new Set<Kind>();

  count(kind: Kind, outcome: Outcome, amount = 1): void {
    if (amount > 0) this.counts.set(kind, { ...this.of(kind), [outcome]: this.of(kind)[outcome] + amount });
  }

  /** Counts one, and calls `describe` only while samples are wanted. */
  show(kind: Kind, outcome: 'created' | 'changed', describe: () => Example): void {
    this.count(kind, outcome);
    if (this.of(kind)[outcome] > SAMPLES_OF_EACH) return;
    const { row, label, changes } = describe();
    const short = changes.map(({ field, from, to }) => ({ field, from: from && excerpt(from), to: excerpt(to) }));
    this.samples.push({ kind, outcome, row: lineOf(row), label: excerpt(label), changes: short });
  }

  offer(kind: Kind): void {
    this.offered.add(kind);
  }

  of(kind: Kind): Record<Outcome, number> {
    return this.counts.get(kind) ?? { created: 0, changed: 0, unchanged: 0, skipped: 0 };
  }

  describe(): Pick<ImportReport, 'counts' | 'samples' | 'offeredKinds'> {
    const kinds = new Set([...LEADING.filter((kind) => this.counts.has(kind)), ...this.counts.keys()]);
    const counts = [...kinds].map((kind) => ({ kind, ...this.of(kind) }));
    return { counts, samples: this.samples, offeredKinds: [...this.offered] };
  }
}
