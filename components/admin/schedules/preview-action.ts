'use server';

import type { TimingPreview } from '@/lib/engine/upkeep/schedules/read-schedules';
import { isProblem } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import { type Place, places } from './places';

/** Null for what is no pattern, or not yet. */
export async function previewOf(place: Place, cron: string): Promise<TimingPreview | null> {
  return asStaff(places[place].preview, { cron }).catch((error: unknown) => {
    if (isProblem(error, 'invalid_input')) return null;
    throw error;
  });
}
