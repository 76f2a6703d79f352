/** Hears whole percents. */
export type OnProgress = (percent: number) => Promise<void>;
/** Is told how much of one part is done, from 0 to 1. */
export type Progress = (share: number) => Promise<void>;

export function progressOf(onProgress: OnProgress | undefined): { between(from: number, to: number): Progress } {
  let shown = 0;
  return {
    between: (from, to) => async (share) => {
      const percent = Math.floor(from + (to - from) * share);
      if (percent <= shown) return;
      shown = percent;
      await onProgress?.(percent);
    },
  };
}
