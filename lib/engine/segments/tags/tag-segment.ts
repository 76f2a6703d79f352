import { z } from 'zod';
import { isInSegment } from '@/lib/engine/segments/membership';
import { readStoredSegment } from '@/lib/engine/segments/stored-segments';
import { enqueue, jobView } from '@/lib/platform/jobs/enqueue';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { getCustomerTag, readTagRow, type TagRow, tagCode } from './read-tags';
import { numberList, tagValue } from './value-input';
import { type Change, checkedValue, requireTags, writeValues } from './write-values';

const tagging = z.object({
  code: tagCode,
  segmentId: id,
  value: tagValue.nullish().describe('Give this or `append`. Null takes the value away.'),
  append: numberList.min(1).optional(),
});

async function plan(
  context: StoreContext,
  { code, segmentId, value, append }: z.output<typeof tagging>,
): Promise<{ tag: TagRow; change: Change; label: string }> {
  const tag = await readTagRow(context.db, code);
  const label = `${tag.name}: ${(await readStoredSegment(context, segmentId)).name}`;
  requireTags(context.store);
  if ((value === undefined) === (append === undefined)) throw invalidField('value', 'valueOrAppend');
  if (append && tag.type !== 'integers') throw invalidField('append', 'notAListTag');
  return { tag, label, change: append ? { append } : { set: checkedValue(tag, value, 'value') } };
}

export const tagSegment = defineOperation({
  name: 'tagSegment',
  summary: 'Set a tag, or append to it, for every customer who is in a segment, in the background',
  route: 'POST /admin/customer-tags/{code}/values',
  status: 202,
  access: { panel: 'segments', right: 'edit' },
  input: tagging,
  output: jobView,
  async run(context, input) {
    const { label } = await plan(context, input);
    return enqueue(context, runSegmentTagging, input, { watcher: getCustomerTag.name, label });
  },
});

export const runSegmentTagging = defineOperation({
  name: 'runSegmentTagging',
  summary: "Write a tag's value for a segment's customers",
  access: 'system',
  crew: 'long',
  input: tagging,
  output: z.object({ customers: z.int() }),
  async run(context, input) {
    const { tag, change } = await plan(context, input);
    return { customers: await writeValues(context.db, tag, await isInSegment(context, input.segmentId), change) };
  },
});
