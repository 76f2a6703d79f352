import type { KeyboardEvent } from 'react';

/** By how many rows and columns a key moves from a cell. Sideways it does so only where the caret could go no further. */
export function stepFor({
  key,
  shiftKey,
  currentTarget: input,
}: KeyboardEvent<HTMLInputElement>): [number, number] | null {
  if (key === 'Enter') return [shiftKey ? -1 : 1, 0];
  if (shiftKey) return null;
  if (key === 'ArrowDown' || key === 'ArrowUp') return [key === 'ArrowUp' ? -1 : 1, 0];
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return null;
  const goesBack = (key === 'ArrowLeft') !== input.matches(':dir(rtl)');
  if (goesBack) return input.selectionStart === 0 ? [0, -1] : null;
  return input.selectionEnd === input.value.length ? [0, 1] : null;
}
