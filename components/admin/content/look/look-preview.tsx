'use client';

import { Monitor, Smartphone } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { IconButton } from '@/components/admin/icon-button';
import { themeStyle } from '@/components/ui/theme-style';
import type { Theme } from '@/lib/engine/tenancy/theme';

const pages = ['home', 'list', 'product'] as const;
const screens = [
  { name: 'desktop', width: 1280, icon: Monitor },
  { name: 'phone', width: 375, icon: Smartphone },
] as const;

/** The storefront itself, wearing the draft. */
export function LookPreview({ path, draft }: { path: string; draft: Theme }): ReactNode {
  const t = useTranslations('admin.look.preview');
  const [page, setPage] = useState<(typeof pages)[number]>('home');
  const [width, setWidth] = useState<number>(screens[0].width);
  const [room, setRoom] = useState(0);
  const stage = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setRoom(entry?.contentRect.width ?? 0));
    if (stage.current) observer.observe(stage.current);
    if (innerWidth < 640) setWidth(screens[1].width);
    return () => observer.disconnect();
  }, []);

  const scale = Math.min(1, room / width);
  return (
    <Card flush>
      <div className="flex items-center gap-1 border-line border-b p-2">
        {pages.map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={name === page}
            onClick={() => setPage(name)}
            className="rounded-control px-3 py-1.5 font-medium text-muted hover:text-ink aria-pressed:bg-ink/7 aria-pressed:text-ink"
          >
            {t(name)}
          </button>
        ))}
        <span className="grow" />
        {screens.map((screen) => (
          <IconButton
            key={screen.name}
            label={t(screen.name)}
            icon={screen.icon}
            aria-pressed={screen.width === width}
            onClick={() => setWidth(screen.width)}
          />
        ))}
      </div>
      <div ref={stage} className="flex h-[calc(100dvh-11rem)] min-h-96 justify-center overflow-hidden bg-ink/10">
        {room > 0 && (
          <div className="shrink-0 origin-top" style={{ width, height: `${100 / scale}%`, scale: String(scale) }}>
            <Frame
              key={[page, draft.layout, draft.logo, draft.showsName].join()}
              title={t('title')}
              addressOf={(look) => `${path}/${encodeURIComponent(JSON.stringify(look))}/${page}`}
              draft={draft}
            />
          </div>
        )}
      </div>
    </Card>
  );
}

interface FrameProps {
  title: string;
  addressOf(look: Theme): string;
  draft: Theme;
}

/** Only a change of markup needs a new page. Colours, fonts and corners are variables, which are set in place. */
function Frame({ title, addressOf, draft }: FrameProps): ReactNode {
  const [address] = useState(() => addressOf(draft));
  const [shown, setShown] = useState<Document | null>(null);
  useEffect(() => {
    const style = shown?.documentElement.style;
    const { colorScheme = '', ...variables } = themeStyle(draft);
    style?.setProperty('color-scheme', colorScheme);
    for (const [name, value] of Object.entries(variables)) style?.setProperty(name, String(value));
  }, [shown, draft]);
  return (
    <iframe
      title={title}
      src={address}
      className="size-full"
      onLoad={({ currentTarget: { contentDocument } }) => {
        if (contentDocument) holdStill(contentDocument);
        setShown(contentDocument);
      }}
    />
  );
}

/** A link or a form would lead to the store as it is saved. */
function holdStill(page: Document): void {
  const stop = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  page.defaultView?.addEventListener('submit', stop, true);
  page.addEventListener('click', (event) => (event.target as Element).closest('a') && stop(event), true);
}
