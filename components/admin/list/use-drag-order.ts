import { type DragEvent, type HTMLAttributes, useState } from 'react';

interface DragOrder {
  /** For the part of an item that it is dragged by. */
  handle(at: number): HTMLAttributes<HTMLElement>;
  /** For the whole item. It is marked `data-dragged` on its way, and `data-target` while another is held over it. */
  item(at: number): HTMLAttributes<HTMLElement>;
}

/** Dragging within one list. Every list that uses it has buttons too, for keyboards and for touch. */
export function useDragOrder(move: (from: number, to: number) => void, isEnabled = true): DragOrder {
  const [from, setFrom] = useState<number>();
  const [over, setOver] = useState<number>();
  function end(): void {
    setFrom(undefined);
    setOver(undefined);
  }
  /** A drag that began in another list is left to that one. */
  const ifOwn =
    (react: (dragged: number) => void) =>
    (event: DragEvent): void => {
      if (from === undefined) return;
      event.preventDefault();
      react(from);
    };
  return {
    handle: (at) => ({
      draggable: isEnabled,
      onDragStart(event) {
        if (!isEnabled) return;
        // Firefox starts no drag without data.
        event.dataTransfer.setData('application/x-galleria-place', String(at));
        event.dataTransfer.effectAllowed = 'move';
        setFrom(at);
      },
      onDragEnd: end,
    }),
    item: (at) => ({
      ...(at === from ? { 'data-dragged': '' } : at === over && { 'data-target': '' }),
      onDragOver: ifOwn(() => setOver(at)),
      onDrop: ifOwn((dragged) => {
        if (dragged !== at) move(dragged, at);
        end();
      }),
    }),
  };
}
