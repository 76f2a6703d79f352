import { setFlagsFromString } from 'node:v8';

/**
 * On a machine with much memory, V8 lets garbage grow to three times what is in use before it collects it. That takes a
 * large import past 1 GB, and a busy web server most of the way. This holds for the rest of the process's life.
 */
export function collectGarbageSooner(): void {
  setFlagsFromString('--heap-growing-percent=50');
}
