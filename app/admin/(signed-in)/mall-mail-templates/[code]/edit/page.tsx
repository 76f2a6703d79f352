import type { ReactNode } from 'react';
import { TemplateScreen } from '@/components/admin/mail/template-screen';
import { decodeSegment } from '@/lib/web/request';

interface Props {
  params: Promise<{ code: string }>;
  searchParams: Promise<{ language?: string }>;
}

export default async function MallTemplatePage({ params, searchParams }: Props): Promise<ReactNode> {
  return (
    <TemplateScreen
      shelf="mall-mail-templates"
      code={decodeSegment((await params).code)}
      language={(await searchParams).language}
    />
  );
}
