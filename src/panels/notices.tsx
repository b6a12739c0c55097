import { X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useApp, useEditorState } from '../editor/context.ts';
import { dismiss } from '../editor/notices.ts';
import type { Notice } from '../editor/store.ts';

const INFO_MILLISECONDS = 6000;

/** A passing remark goes by itself. Warnings and errors stay until they are dismissed. */
function NoticeCard({ notice: { id, kind, text, details } }: { notice: Notice }): ReactNode {
  const { editor } = useApp();
  useEffect(() => {
    if (kind !== 'info') return;
    const timer = setTimeout(() => dismiss(editor, id), INFO_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [editor, id, kind]);
  return (
    <div className={`notice ${kind}`} role="alert">
      <div>
        <p>{text}</p>
        {details.map((detail) => (
          <p key={detail} className="note">
            {detail}
          </p>
        ))}
      </div>
      <button type="button" className="button" aria-label="Dismiss" onClick={() => dismiss(editor, id)}>
        <X aria-hidden size={15} />
      </button>
    </div>
  );
}

export function Notices(): ReactNode {
  const notices = useEditorState((state) => state.notices);
  return (
    <div className="notices">
      {notices.map((notice) => (
        <NoticeCard key={notice.id} notice={notice} />
      ))}
    </div>
  );
}
