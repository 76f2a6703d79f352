'use client';

import { EditorContent, type Extensions, useEditor } from '@tiptap/react';
import StarterKit, { type StarterKitOptions } from '@tiptap/starter-kit';
import { clsx } from 'clsx';
import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import { RichTextToolbar } from './rich-text-toolbar';

interface RichTextFieldProps {
  label: string;
  initialHtml: string;
  error?: string;
  isLocked: boolean;
  holdsLiquid?: boolean;
  /** Called on an edit only, never on opening. */
  onChange(html: string): void;
}

const kit = (link: Partial<StarterKitOptions['link']>): Extensions => [
  // The trailing node would count as an edit as soon as the field was clicked.
  StarterKit.configure({ heading: { levels: [2, 3, 4] }, link: { openOnClick: false, ...link }, trailingNode: false }),
];
const plainKit = kit({});
// `store.name` and `customer.email` would pass for domains.
const liquidKit = kit({ shouldAutoLink: (typed) => /^(https?:\/\/|www\.)/i.test(typed) });
const BEYOND_THE_EDITOR = /<(table|sub|sup)\b/;

export function RichTextField({
  label,
  initialHtml,
  error,
  isLocked,
  holdsLiquid,
  onChange,
}: RichTextFieldProps): ReactNode {
  const t = useTranslations('admin.richText');
  const [editorProps] = useState({
    attributes: {
      role: 'textbox',
      'aria-multiline': 'true',
      'aria-label': label,
      class: 'rich-text min-h-36 px-3 py-2.5 outline-none max-sm:text-base',
    },
  });
  const editor = useEditor({
    extensions: holdsLiquid ? liquidKit : plainKit,
    editorProps,
    content: initialHtml,
    editable: !isLocked,
    immediatelyRender: false,
    onUpdate({ editor, transaction }) {
      if (transaction.docChanged) onChange(editor.isEmpty ? '' : editor.getHTML());
    },
  });
  return (
    <div>
      <p className="mb-1.5 font-medium">{label}</p>
      <div
        className={clsx(
          'min-h-46.75 rounded-control border border-edge outline-accent has-[.ProseMirror-focused]:outline-2',
          isLocked && 'bg-surface text-muted',
        )}
      >
        {editor && !isLocked && <RichTextToolbar editor={editor} />}
        <EditorContent editor={editor} className="max-h-112 overflow-y-auto" />
      </div>
      {error && <p className="mt-1.5 text-danger">{error}</p>}
      {BEYOND_THE_EDITOR.test(initialHtml) && <p className="mt-1.5 text-muted text-xs">{t('lossy')}</p>}
    </div>
  );
}
