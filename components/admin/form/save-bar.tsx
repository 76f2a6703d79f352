'use client';

import { type ReactNode, useCallback, useState } from 'react';

/** Rests under the last card of a form, and floats over the cards while that place is below the screen. */
export function SaveBar({ children }: { children: ReactNode }): ReactNode {
  const [isFloating, setIsFloating] = useState(false);
  const watchEnd = useCallback((end: HTMLDivElement) => {
    const observer = new IntersectionObserver((changes) => setIsFloating(!changes.at(-1)?.isIntersecting), {
      rootMargin: '100% 0px 0px',
    });
    observer.observe(end);
    return () => observer.disconnect();
  }, []);
  return (
    <>
      <div
        data-floating={isFloating || undefined}
        className="sticky bottom-2 z-20 -mx-2.5 mt-1.5 flex items-center justify-end gap-4 rounded-card p-2.5 transition data-floating:bg-page data-floating:shadow-[0_0_0_1px_var(--color-line),0_4px_20px_rgb(0_0_0/0.16)]"
      >
        {children}
      </div>
      <div ref={watchEnd} />
    </>
  );
}
