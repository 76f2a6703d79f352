import type { ReactNode } from 'react';
import { encode } from 'uqr';
import type { TwoStepSetUp } from '@/lib/engine/access/two-step';
import type { Translator } from '@/lib/platform/i18n/messages';

/** What an authenticator app is given: a QR code, and the same secret to type. */
export function TwoStepSecret({ setUp, t }: { setUp: TwoStepSetUp; t: Translator }): ReactNode {
  const { size, data } = encode(setUp.secretUri, { border: 2 });
  const squares = data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : [])));
  return (
    <div className="flex flex-wrap items-center gap-5">
      <svg
        role="img"
        aria-label={t('twoStep.qrCode')}
        viewBox={`0 0 ${size} ${size}`}
        shapeRendering="crispEdges"
        className="size-40 shrink-0 rounded-sm bg-white"
      >
        <path d={squares.join('')} fill="black" />
      </svg>
      <div className="min-w-0 grow basis-48 text-sm">
        <p className="text-muted">{t('twoStep.scan')}</p>
        <code className="mt-2 block font-medium tracking-wide">{setUp.secret.replace(/.{4}(?=.)/g, '$& ')}</code>
      </div>
    </div>
  );
}
