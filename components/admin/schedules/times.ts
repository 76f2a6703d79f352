import type { RunView } from '@/lib/engine/upkeep/schedules/read-runs';

/** In the schedule's own zone, which for the mall's is not that of a store at the same hostname. */
export const timeIn = (instant: string, language: string, timeZone: string): string =>
  new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeStyle: 'short', timeZone }).format(new Date(instant));

export const zoneName = (timeZone: string): string => timeZone.replaceAll('_', ' ');

export function durationOf(milliseconds: number, language: string): string {
  const [unit, amount] =
    milliseconds < 120_000 ? ['second', Math.max(0.1, milliseconds / 1000)] : ['minute', milliseconds / 60_000];
  return new Intl.NumberFormat(language, { style: 'unit', unit, maximumFractionDigits: 1 }).format(amount);
}

export const isOpen = (run: RunView | null): boolean => run?.status === 'queued' || run?.status === 'running';
