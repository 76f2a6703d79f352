// The web server, the worker and the command line each import this once, before they run an operation.

import config from '@/galleria.config';
import { listeners } from '@/lib/engine/listeners';
import { operations } from '@/lib/engine/operations';
import { registerModules } from '@/lib/engine/pricing/modules';
import { registerReports } from '@/lib/engine/reports/define-report';
import { registerListeners } from '@/lib/platform/events/events';
import { registerPrinter } from '@/lib/platform/files/printer';
import { registerLanguages } from '@/lib/platform/i18n/catalogues';
import { registerOperations } from '@/lib/platform/operations/registry';

registerModules(config.modules);
registerReports(config.reports);
registerLanguages(config.languages);
registerOperations(operations);
registerListeners(listeners);
// Loaded with the first PDF, since it is large and most processes never draw one.
registerPrinter(async (context, job) => (await import('@/lib/documents/printer')).printPdf(context, job));
