import type { z } from 'zod';
import { load, orTurnAway } from '@/components/admin/load';
import { currentView } from '@/components/admin/view';
import type { Operation } from '@/lib/platform/operations/define';
import { isProblem } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import type { Choices } from './address';

export interface Chosen<Output> {
  output: Output;
  /** Those that were used. */
  choices: Choices;
  /** Dates that were refused, and why. */
  refused?: { from?: string; to?: string; errors: Record<string, string> };
}

/** Anyone can type an address. What is refused of it is left out, and refused dates are explained. */
export async function loadChosen<Output extends z.ZodType>(
  operation: Operation<z.ZodType, Output>,
  choices: Choices,
  fixed: object = {},
): Promise<Chosen<z.output<Output>>> {
  const attempt = asStaff(operation, { ...choices, ...fixed });
  const problem = await attempt.then(
    () => undefined,
    (error: unknown) => (isProblem(error, 'invalid_input') ? error : undefined),
  );
  if (!problem) return { output: await orTurnAway(attempt), choices };

  const issues = problem.describeFields((await currentView()).t);
  const errors = Object.fromEntries(issues.map(({ field, message }) => [field, message]));
  const { from, to } = choices;
  const hasBadDates = 'from' in errors || 'to' in errors;
  const isBad = (name: string): boolean => name in errors || (hasBadDates && (name === 'from' || name === 'to'));
  if (!Object.keys(choices).some(isBad)) return { output: await load(operation, fixed), choices: {} };
  const rest = Object.fromEntries(Object.entries(choices).filter(([name]) => !isBad(name)));
  const chosen = await loadChosen(operation, rest, fixed);
  return hasBadDates ? { ...chosen, refused: { from, to, errors } } : chosen;
}
