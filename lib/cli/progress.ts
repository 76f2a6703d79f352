/** Says what is being done, and on a terminal how long it has taken so far. */
export async function step<T>(label: string, work: () => Promise<T>): Promise<T> {
  const began = performance.now();
  const seconds = (digits: number): string => `${((performance.now() - began) / 1000).toFixed(digits)} s`;
  const { stdout } = process;
  const rewriteLine = (text: string): boolean => stdout.write(`\r\x1b[K${text}`);

  stdout.write(`  … ${label}${stdout.isTTY ? '' : '\n'}`);
  const ticker = stdout.isTTY ? setInterval(() => rewriteLine(`  … ${label} (${seconds(0)})`), 1000) : undefined;
  try {
    const result = await work();
    if (stdout.isTTY) rewriteLine(`  ✓ ${label} (${seconds(1)})`);
    return result;
  } finally {
    clearInterval(ticker);
    if (stdout.isTTY) stdout.write('\n');
  }
}
