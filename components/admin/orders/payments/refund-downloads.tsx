import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Checkbox } from '@/components/ui/checkboxes';

export interface DownloadLine {
  id: string;
  name: string;
  /** What was paid for it, unless another line of the order cost the same. */
  telltaleAmount: number | null;
}

interface RefundDownloadsProps {
  lines: DownloadLine[];
  /** What is being refunded for items, if that is known. */
  amount: number | null;
}

/** A line is ticked while the amount is plainly its price, until staff say otherwise. */
export function RefundDownloads({ lines, amount }: RefundDownloadsProps): ReactNode {
  const t = useTranslations('admin.downloads');
  const [decided, setDecided] = useState<Record<string, boolean>>({});
  if (lines.length === 0) return null;
  return (
    <fieldset className="min-w-0">
      <legend className="font-medium">{t('endWithRefund')}</legend>
      <p className="mt-0.5 text-muted text-xs">{t('endWithRefundHint')}</p>
      <div className="mt-2.5 grid gap-3">
        {lines.map(({ id, name, telltaleAmount }) => (
          <Checkbox
            key={id}
            name="downloadLines"
            value={id}
            label={name}
            checked={decided[id] ?? (amount !== null && amount === telltaleAmount)}
            onChange={({ target }) => setDecided({ ...decided, [id]: target.checked })}
          />
        ))}
      </div>
    </fieldset>
  );
}
