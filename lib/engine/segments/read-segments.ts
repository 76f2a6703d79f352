import { z } from 'zod';
import { contains } from '@/lib/platform/db/columns';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, text } from '@/lib/platform/operations/fields';
import { type Page, pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { readNames } from './catalogue-names';
import { operator } from './expression-input';
import { type Condition, type Group, isCatalogueType, itemsOf, limits, mapLeaves, tagTypes } from './grammar';
import { segments } from './schema';
import { readStoredSegment, readStoredSegments, type StoredSegment } from './stored-segments';
import { readTagViews } from './tags/read-tags';
import { operand } from './tags/value-input';
import { readUses, segmentUse } from './uses';

const shownCondition = z.object({
  tag: z.string(),
  operator,
  value: operand.optional(),
  tagName: z.string(),
  type: z.enum(tagTypes),
  isOn: z.boolean().describe('False while the store has switched the tag off, and then nobody matches'),
  names: z.array(z.string()).describe('Of the products, categories or manufacturers in `value`'),
  lost: z.int().describe('How many more it named, which have been deleted'),
});
export type ShownCondition = z.output<typeof shownCondition>;

const shownGroup = (depth: number): z.ZodType<Group<ShownCondition>> =>
  z.object({
    match: z.enum(['all', 'any']),
    conditions: z.array(depth < limits.depth ? z.union([shownGroup(depth + 1), shownCondition]) : shownCondition),
  });

export const segmentLabel = z.object({ id, name: z.string() });
export const segmentView = segmentLabel.extend({ expression: shownGroup(1) });
export type SegmentView = z.output<typeof segmentView>;

async function toViews(context: StoreContext, stored: StoredSegment[]): Promise<SegmentView[]> {
  const tags = await readTagViews(context);
  const names = await readNames(
    context,
    stored.flatMap(({ slots }) => Object.values(slots)),
  );
  return stored.map(({ id, name, expression, slots }) => ({
    ...{ id, name },
    expression: mapLeaves<Condition, ShownCondition>(expression, (condition) => {
      const { name: tagName, type, isOn } = found(tags.find(({ code }) => code === condition.tag));
      const shown = { ...condition, tagName, type, isOn, names: [], lost: 0 };
      if (!isCatalogueType(type) || !condition.value) return shown;
      const named = itemsOf(condition.value).flatMap((slot) => names.get(slots[Number(slot)] ?? '') ?? []);
      const lost = itemsOf(condition.value).length - named.length;
      return { ...shown, value: named.map(({ slug }) => slug), names: named.map(({ name }) => name), lost };
    }),
  }));
}

export async function readSegment(context: StoreContext, { id }: { id: string }): Promise<SegmentView> {
  return found((await toViews(context, [await readStoredSegment(context, id)]))[0]);
}

const search = pagingInput.extend({ q: text(200).optional() });

async function readPage(
  context: StoreContext,
  { q, ...paging }: z.output<typeof search>,
): Promise<Page<StoredSegment>> {
  return sliceToPage(await readStoredSegments(context, q ? contains(segments.name, q) : undefined), paging);
}

export const listSegments = defineOperation({
  name: 'listSegments',
  summary: 'List the segments, by name',
  route: 'GET /admin/segments',
  access: { panel: 'segments', right: 'read' },
  input: search,
  output: pageOf(segmentView),
  async run(context, input) {
    const page = await readPage(context, input);
    return { ...page, items: await toViews(context, page.items) };
  },
});

export const getSegment = defineOperation({
  name: 'getSegment',
  summary: 'Read a segment, and what uses it',
  route: 'GET /admin/segments/{id}',
  access: { panel: 'segments', right: 'read' },
  input: z.object({ id }),
  output: segmentView.extend({ uses: z.array(segmentUse) }),
  run: async (context, { id }) => ({ ...(await readSegment(context, { id })), uses: await readUses(context, id) }),
});

// An operation has one right, so each panel that picks a segment has its own way to their names.
const namesOnly = {
  input: search,
  output: pageOf(segmentLabel),
  async run(context: StoreContext, input: z.output<typeof search>): Promise<Page<z.output<typeof segmentLabel>>> {
    const page = await readPage(context, input);
    return { ...page, items: page.items.map(({ id, name }) => ({ id, name })) };
  },
};

export const listPromotionSegments = defineOperation({
  ...namesOnly,
  name: 'listPromotionSegments',
  summary: 'List the segments that a promotion can name',
  route: 'GET /admin/promotion-segments',
  access: { panel: 'promotions', right: 'read' },
});

export const listBannerSegments = defineOperation({
  ...namesOnly,
  name: 'listBannerSegments',
  summary: 'List the segments that a banner can be shown to',
  route: 'GET /admin/banner-segments',
  access: { panel: 'content', right: 'read' },
});
