import type { StoredLabel } from '@/lib/engine/catalog/tags/labels';
import { tags } from '@/lib/engine/catalog/tags/schema';
import type { LabelDraft, Text } from '@/lib/engine/transfer/products/drafts';
import { type Notes, oncePerRun } from '@/lib/engine/transfer/products/planning';
import { longestOf, nameAndSlug, textIn, withTexts } from '@/lib/engine/transfer/products/texts';
import { slugFrom } from '@/lib/platform/text/slugs';
import { Register } from './register';

const LONGEST_TAG = 100;

export class Tags extends Register<StoredLabel> {
  private readonly byName = new Map<string, StoredLabel[]>();

  constructor(
    private readonly language: string,
    stored: StoredLabel[],
  ) {
    super({ table: 'tags', types: { id: 'uuid', slug: 'text', name: 'jsonb' } }, stored, ({ slug }) => slug);
    for (const tag of stored) this.remember(tag);
  }

  /** Each once. A name that a tag has already, in whatever case, stands for that tag. */
  named(labels: (Text | LabelDraft)[], row: number, notes: Notes): StoredLabel[] {
    const found = new Set<StoredLabel>();
    for (const { name: text, slug } of labels.map(nameAndSlug)) {
      const value = textIn(text, this.language);
      if (longestOf(text) > LONGEST_TAG) notes.warnOnce(row, 'longTag', { value, maximum: LONGEST_TAG });
      else if (value)
        found.add(this.among(this.byName.get(value.toLowerCase()), slug) ?? this.addNamed(text, row, slug));
    }
    return [...found];
  }

  private addNamed(text: Text, row: number, givenSlug?: string): StoredLabel {
    const value = textIn(text, this.language);
    const name = withTexts(undefined, this.language, text);
    const tag = this.add(row, givenSlug ?? (slugFrom(value) || 'tag'), (id, slug) => ({ id, slug, name }));
    this.remember(tag);
    return tag;
  }

  private remember(tag: StoredLabel): void {
    const name = textIn(tag.name, this.language).toLowerCase();
    if (!this.byName.get(name)?.push(tag)) this.byName.set(name, [tag]);
  }
}

export const tagsOf = oncePerRun(
  async ({ context: { db, language } }) => new Tags(language, await db.select().from(tags).orderBy(tags.slug)),
);
