export { runHook } from './hooks/run-hook';
