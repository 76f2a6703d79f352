import type { GalleriaConfig } from '@/lib/engine/config';
import { checkConfig } from '@/lib/engine/extensions/check-config';
import { registerExtensions } from '@/lib/engine/extensions/register';
import { installHooks } from '@/lib/engine/hooks';
import { listeners } from '@/lib/engine/listeners';
import { operations } from '@/lib/engine/operations';
import { registerModules } from '@/lib/engine/pricing/modules';
import { registerReports } from '@/lib/engine/reports/define-report';
import { standardReports } from '@/lib/engine/reports/standard/standard-reports';
import { standardJobs } from '@/lib/engine/upkeep/jobs/standard-jobs';
import { registerJobs } from '@/lib/engine/upkeep/schedules/registry';
import { standardModules } from '@/lib/modules/standard-modules';
import { registerListeners } from '@/lib/platform/events/events';
import { registerPrinter } from '@/lib/platform/files/printer';
import { registerLanguages } from '@/lib/platform/i18n/catalogues';
import { registerOperations } from '@/lib/platform/operations/registry';

/** Registers what Galleria brings, and what the configuration adds. A later call replaces an earlier one. */
export function configure(config: GalleriaConfig): void {
  checkConfig(config, standardModules);
  registerModules([...standardModules, ...(config.modules ?? [])]);
  registerReports([...standardReports, ...(config.reports ?? [])]);
  registerJobs(standardJobs, config.jobs);
  registerLanguages(config.languages);
  registerOperations([...operations, ...(config.operations ?? [])]);
  registerExtensions(config);
  registerListeners(listeners);
  installHooks(config.hooks, config.hookTimeouts);
  // Loaded with the first PDF, since it is large and most processes never draw one.
  registerPrinter(async (context, job) => (await import('@/lib/documents/printer')).printPdf(context, job));
}
