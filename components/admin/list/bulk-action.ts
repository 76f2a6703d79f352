'use server';

import { refresh } from 'next/cache';
import { findPanel } from '@/components/admin/panels';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { found, isProblem } from '@/lib/platform/operations/problem';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import type { ChosenRows } from './description';
import { ROWS_PER_PAGE } from './query';

export async function runBulkAction(panel: string, label: string, keys: string[]): Promise<FormState> {
  return submit(new FormData(), async () => {
    const { operation, input, done } = found(
      findPanel(panel)?.list?.bulkActions?.find((action) => action.label === label),
    );
    // Each row commits by itself, so the list is out of date even if a later one fails.
    refresh();
    let count = 0;
    for (const key of keys.slice(0, ROWS_PER_PAGE)) {
      try {
        await asStaff(operation, input(key));
        count += 1;
      } catch (error) {
        // A row that a colleague has just deleted is no reason to leave the rest undone.
        if (!isProblem(error, 'not_found')) throw error;
      }
    }
    await confirmOnNextPage((await currentTranslator())(done, { count }));
  });
}

export async function runSetAction(panel: string, label: string, chosen: ChosenRows): Promise<FormState> {
  return submit(new FormData(), async () => {
    const { operation, input, done } = found(
      findPanel(panel)?.list?.setActions?.find((action) => action.label === label),
    );
    const output = await asStaff(operation, input(chosen));
    await confirmOnNextPage((await currentTranslator())(done, Object(output)));
  });
}
