import { type FieldIssue, isProblem, refuseIssues } from '@/lib/platform/operations/problem';

/** Runs every check before it refuses a form, so that one answer names every slip. */
export function refuseEverySlip(...checks: (() => unknown)[]): void {
  const issues: FieldIssue[] = [];
  for (const check of checks) {
    try {
      check();
    } catch (error) {
      if (!isProblem(error) || !error.options.issues) throw error;
      issues.push(...error.options.issues);
    }
  }
  refuseIssues(issues);
}
