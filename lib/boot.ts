// The web server, the worker and the command line each import this once, before they run an operation.

import config from '@/galleria.config';
import { configure } from '@/lib/configure';

configure(config);
