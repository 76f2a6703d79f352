import { commentary } from './output';

/** Says what is being done, and on a terminal how long it has taken so far. */
export async function step<T>(label: string, work: () => Promise<T>): Promise<T> {
  const began = performance.now();
  const seconds = (digits: number): string => `${((performance.now() - began) / 1000).toFixed(digits)} s`;
  const stream = commentary();
  const rewriteLine = (text: string): boolean => stream.write(`\r\x1b[K${text}`);

  stream.write(`  … ${label}${stream.isTTY ? '' : '\n'}`);
  const ticker = stream.isTTY ? setInterval(() => rewriteLine(`  … ${label} (${seconds(0)})`), 1000) : undefined;
  try {
    const result = await work();
    if (stream.isTTY) rewriteLine(`  ✓ ${label} (${seconds(1)})`);
    return result;
  } finally {
    clearInterval(ticker);
    if (stream.isTTY) stream.write('\n');
  }
}

const BAR_WIDTH = 30;

/** Draws a bar on a terminal while the work runs. It uses standard error, which leaves the output to the result. */
export async function withProgressBar<T>(
  label: string,
  work: (report: (percent: number) => Promise<void>) => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  async function draw(percent: number): Promise<void> {
    const bar = '█'.repeat(Math.round((BAR_WIDTH * percent) / 100)).padEnd(BAR_WIDTH, '░');
    if (stderr.isTTY) stderr.write(`\r\x1b[K  ${bar} ${Math.floor(percent)}% ${label}`);
  }
  await draw(0);
  try {
    return await work(draw);
  } finally {
    if (stderr.isTTY) stderr.write('\r\x1b[K');
  }
}
