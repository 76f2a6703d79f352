// The web server, the worker and the command line each import this once, before they run an operation.

import config from '@/galleria.config';
import { operations } from '@/lib/engine/operations';
import { registerModules } from '@/lib/engine/pricing/modules';
import { registerOperations } from '@/lib/platform/operations/registry';

registerModules(config.modules);
registerOperations(operations);
