import { LINK_PREFIX, readLink, writeLink } from '../formats/link.ts';
import { commit, startDrawing } from './history.ts';
import { messageOf, notify } from './notices.ts';
import { ALL_OVERLAYS, type Editor, type EditorState, showOnly } from './store.ts';

/** The fragment that holds the floorplan on screen, its overlays and the lesson step. */
export const fragmentFor = ({
  present,
  lesson,
  preferences,
}: Pick<EditorState, 'present' | 'lesson' | 'preferences'>): Promise<string> =>
  writeLink({
    floorplan: present.floorplan,
    overlays: ALL_OVERLAYS.filter((overlay) => preferences[overlay]),
    ...(lesson && { lesson: { id: lesson.id, step: lesson.step } }),
  });

export const pageAddress = (): string => location.origin + location.pathname;

/** Opens the link in the address as a drawing of its own, once: a reload then finds the autosave, with any edits. */
export async function openLink(editor: Editor): Promise<void> {
  const fragment = location.hash;
  if (!fragment.startsWith(LINK_PREFIX)) return;
  const { embedded } = editor.getState();
  try {
    const { floorplan, lesson, overlays } = await readLink(fragment);
    if (!embedded) history.replaceState(null, '', location.pathname);
    const player = lesson && (await import('./study/lesson-player.ts'));
    const known = lesson && player?.lessonById(lesson.id);
    if (lesson && known?.id === lesson.id && known.steps[lesson.step]) {
      player?.showLessonStep(editor, lesson.id, lesson.step);
      commit(editor, 'Open', floorplan);
    } else {
      startDrawing(editor, 'Open', floorplan);
      if (lesson) notify(editor, 'warning', 'The link names a lesson step that this Pinwheel does not have.');
      else if (!embedded)
        notify(editor, 'info', `This is your own copy of ${floorplan.name}. Your other work is under My floorplans.`);
    }
    if (!embedded) return;
    // The reader's own choice of overlays holds anywhere else.
    if (overlays) showOnly(editor, overlays);
    editor.setState({ past: [] });
  } catch (error) {
    notify(editor, 'error', 'The floorplan in this link could not be opened.', [messageOf(error)]);
  }
}
