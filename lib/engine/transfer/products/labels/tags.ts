import type { StoredLabel } from '@/lib/engine/catalog/tags/labels';
import { tags } from '@/lib/engine/catalog/tags/schema';
import type { Text } from '@/lib/engine/transfer/products/drafts';
import { type Notes, oncePerRun } from '@/lib/engine/transfer/products/planning';
import { longestOf, textIn, withTexts } from '@/lib/engine/transfer/products/texts';
import { slugFrom } from '@/lib/platform/text/slugs';
import { Register } from './register';

const LONGEST_TAG = 100;

export class Tags extends Register<StoredLabel> {
  private readonly byName: Map<string, StoredLabel>;

  constructor(
    private readonly language: string,
    stored: StoredLabel[],
  ) {
    super({ table: 'tags', types: { id: 'uuid', slug: 'text', name: 'jsonb' } }, stored, ({ slug }) => slug);
    this.byName = new Map(stored.toReversed().map((tag) => [textIn(tag.name, language).toLowerCase(), tag]));
  }

  /** Each once. A name that a tag has already, in whatever case, stands for that tag. */
  named(texts: Text[], row: number, notes: Notes): StoredLabel[] {
    const found = new Set<StoredLabel>();
    for (const text of texts) {
      const value = textIn(text, this.language);
      if (longestOf(text) > LONGEST_TAG) notes.warnOnce(row, 'longTag', { value, maximum: LONGEST_TAG });
      else if (value) found.add(this.byName.get(value.toLowerCase()) ?? this.addNamed(text, row));
    }
    return [...found];
  }

  private addNamed(text: Text, row: number): StoredLabel {
    const value = textIn(text, this.language);
    const name = withTexts(undefined, this.language, text);
    const tag = this.add(row, slugFrom(value) || 'tag', (id, slug) => ({ id, slug, name }));
    this.byName.set(value.toLowerCase(), tag);
    return tag;
  }
}

export const tagsOf = oncePerRun(
  async ({ context: { db, language } }) => new Tags(language, await db.select().from(tags).orderBy(tags.slug)),
);
