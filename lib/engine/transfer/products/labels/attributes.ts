import { lockAttributes, MOST_ATTRIBUTES, readAttributes } from '@/lib/engine/catalog/specifications/attributes';
import type { AttributeRow } from '@/lib/engine/catalog/specifications/views';
import type { Text } from '@/lib/engine/transfer/products/drafts';
import { type Notes, oncePerRun } from '@/lib/engine/transfer/products/planning';
import { longestOf, textIn, withTexts } from '@/lib/engine/transfer/products/texts';
import type { Target } from '@/lib/engine/transfer/products/upsert';
import { slugFrom } from '@/lib/platform/text/slugs';
import { Register } from './register';

export type Attribute = Pick<AttributeRow, 'id' | 'code' | 'name' | 'type' | 'unit' | 'position'>;

const LONGEST_NAME = 100;

const target: Target<Attribute> = {
  table: 'attributes',
  types: { id: 'uuid', code: 'text', name: 'jsonb', type: 'text', position: 'int', unit: 'jsonb' },
};

export class Attributes extends Register<Attribute> {
  private readonly byName = new Map<string, Attribute[]>();
  private lastPosition: number;

  constructor(
    private readonly language: string,
    stored: Attribute[],
  ) {
    super(target, stored, ({ code }) => code);
    for (const attribute of stored) this.remember(attribute);
    this.lastPosition = stored.at(-1)?.position ?? 0;
  }

  find(text: Text, code?: string): Attribute | undefined {
    return this.among(this.byName.get(textIn(text, this.language).toLowerCase()), code);
  }

  addNamed(text: Text, row: number, notes: Notes, givenCode?: string): Attribute | undefined {
    const value = textIn(text, this.language);
    if (this.size >= MOST_ATTRIBUTES) {
      return void notes.warnOnce(row, 'tooManyAttributes', { value, maximum: MOST_ATTRIBUTES });
    }
    if (!value || longestOf(text) > LONGEST_NAME) {
      return void notes.warnOnce(row, 'badAttributeName', { value, maximum: LONGEST_NAME });
    }
    const fields = { name: withTexts(undefined, this.language, text), unit: {}, position: ++this.lastPosition };
    const attribute = this.add(row, givenCode ?? (slugFrom(value) || 'attribute'), (id, code) => ({
      id,
      code,
      type: 'text',
      ...fields,
    }));
    this.remember(attribute);
    return attribute;
  }

  private remember(attribute: Attribute): void {
    const name = textIn(attribute.name, this.language).toLowerCase();
    if (!this.byName.get(name)?.push(attribute)) this.byName.set(name, [attribute]);
  }
}

export const attributesOf = oncePerRun(async ({ context, writes }) => {
  const stored = await (writes ? lockAttributes(context, 'alone') : readAttributes(context.db));
  return new Attributes(context.language, stored);
});
