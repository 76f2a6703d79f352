import { lockAttributes, MOST_ATTRIBUTES, readAttributes } from '@/lib/engine/catalog/specifications/attributes';
import type { AttributeRow } from '@/lib/engine/catalog/specifications/views';
import type { Text } from '@/lib/engine/transfer/products/drafts';
import { type Notes, oncePerRun } from '@/lib/engine/transfer/products/planning';
import { longestOf, textIn, withTexts } from '@/lib/engine/transfer/products/texts';
import type { Target } from '@/lib/engine/transfer/products/upsert';
import { slugFrom } from '@/lib/platform/text/slugs';
import { Register } from './register';

export type Attribute = Pick<AttributeRow, 'id' | 'code' | 'name' | 'type' | 'position'>;

const LONGEST_NAME = 100;

const target: Target<Attribute> = {
  table: 'attributes',
  types: { id: 'uuid', code: 'text', name: 'jsonb', type: 'text', position: 'int' },
};

export class Attributes extends Register<Attribute> {
  private readonly byName: Map<string, Attribute>;
  private lastPosition: number;

  constructor(
    private readonly language: string,
    stored: Attribute[],
  ) {
    super(target, stored, ({ code }) => code);
    this.byName = new Map(stored.toReversed().map((each) => [textIn(each.name, language).toLowerCase(), each]));
    this.lastPosition = stored.at(-1)?.position ?? 0;
  }

  find(text: Text): Attribute | undefined {
    return this.byName.get(textIn(text, this.language).toLowerCase());
  }

  addNamed(text: Text, row: number, notes: Notes): Attribute | undefined {
    const value = textIn(text, this.language);
    if (this.size >= MOST_ATTRIBUTES) {
      return void notes.warnOnce(row, 'tooManyAttributes', { value, maximum: MOST_ATTRIBUTES });
    }
    if (!value || longestOf(text) > LONGEST_NAME) {
      return void notes.warnOnce(row, 'badAttributeName', { value, maximum: LONGEST_NAME });
    }
    const fields = { name: withTexts(undefined, this.language, text), position: ++this.lastPosition };
    const attribute = this.add(row, slugFrom(value) || 'attribute', (id, code) => ({
      id,
      code,
      type: 'text',
      ...fields,
    }));
    this.byName.set(value.toLowerCase(), attribute);
    return attribute;
  }
}

export const attributesOf = oncePerRun(async ({ context, writes }) => {
  const stored = await (writes ? lockAttributes(context, 'alone') : readAttributes(context.db));
  return new Attributes(context.language, stored);
});
