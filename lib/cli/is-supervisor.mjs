/** Whether the command is one that runs for long, and leaves the engine to its children. */
export const isSupervisor = ['start', 'worker'].includes(
  process.argv.slice(2).find((word) => !word.startsWith('-')) ?? '',
);
