import { z } from 'zod';
import { defineEvent } from '@/lib/platform/events/events';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';

export const segmentUse = z.object({ kind: z.enum(['promotion', 'banner', 'mailing']), id, name: z.string() });
export type SegmentUse = z.output<typeof segmentUse>;

/** Whatever names a segment is of a higher area, whose listener adds it to `uses`. */
export const segmentUsesAsked = defineEvent<{ segmentId: string; uses: SegmentUse[] }>('segmentUsesAsked');

export async function readUses(context: StoreContext, segmentId: string): Promise<SegmentUse[]> {
  const uses: SegmentUse[] = [];
  await segmentUsesAsked.emit(context, { segmentId, uses });
  return uses;
}
