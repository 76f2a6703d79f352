import { z } from 'zod';

export const LONGEST_CODE = 60;

/** Neither case nor the spaces around it matter. */
export const couponCode = z.string().trim().normalize('NFKC').toUpperCase().min(1).max(LONGEST_CODE);

/** A sold code is good again once its order is cancelled, so whoever reads that order sees only its end. */
export const shownCode = ({ code, isSold }: { code: string; isSold: boolean }): string =>
  isSold ? `…${code.slice(-4)}` : code;
