import '@fontsource-variable/inter/wght.css';
import { createRoot } from 'react-dom/client';
import { FONT_FAMILY } from './canvas/paint/pen.ts';
import { followTheme } from './canvas/theme.ts';
import { browserHost } from './editor/browser-host.ts';
import { calmStoreOf } from './editor/calm-store.ts';
import { type App, AppContext } from './editor/context.ts';
import { timeEdits } from './editor/edit-timing.ts';
import { openServedDesign } from './editor/files.ts';
import { listenToKeyboard } from './editor/keyboard.ts';
import { openLink } from './editor/links.ts';
import { startLiveAnalysis } from './editor/live-analysis.ts';
import { reportErrors } from './editor/notices.ts';
import { Autosave } from './editor/persistence/autosave.ts';
import { keepPreferences } from './editor/persistence/preferences.ts';
import { createEditor, setPreferences } from './editor/store.ts';
import { Interaction } from './editor/tools/interaction.ts';
import { welcomeFloorplan } from './lessons/welcome.ts';
import { CrashGuard } from './panels/crash-guard.tsx';
import { Workspace } from './panels/workspace.tsx';
import { startWorker } from './worker/start-worker.ts';
import './panels/styles/index.css';

/** The panels wait no longer than this for the first channels. */
const PATIENCE_MILLISECONDS = 2000;

const editor = createEditor(browserHost, welcomeFloorplan());
const embedded = new URLSearchParams(location.search).has('embed');
editor.setState({ embedded });
if (embedded) setPreferences(editor, { panel: false, rulers: false });
else keepPreferences(editor);
followTheme(editor);

const autosave = new Autosave(editor);
// Labels are measured once, so the font has to be there before the first is drawn.
const [restored] = await Promise.all([
  embedded ? null : autosave.restore(),
  document.fonts.load(`12px ${FONT_FAMILY}`).catch(() => []),
]);
if (restored)
  editor.setState(({ present }) => ({ floorplan: restored.floorplan, present: { ...present, ...restored } }));
if (!embedded) autosave.start();
await openServedDesign(editor);
await openLink(editor);
window.addEventListener('hashchange', () => void openLink(editor));
reportErrors(editor);

const start = (): void => editor.setState({ started: true });
setTimeout(start, PATIENCE_MILLISECONDS);
const timeOverlay = timeEdits(editor, 'edit-to-overlay');
const app: App = {
  editor,
  calm: calmStoreOf(editor),
  autosave,
  interaction: new Interaction(editor),
  onOverlayDrawn(floorplan) {
    timeOverlay(floorplan);
    if (editor.getState().started) return;
    performance.mark('first-overlay');
    setTimeout(start);
  },
  onWiringDrawn: timeEdits(editor, 'edit-to-wiring'),
};
startLiveAnalysis(editor, startWorker);
listenToKeyboard(app);
createRoot(document.getElementById('root') as HTMLElement).render(
  <AppContext value={app}>
    <CrashGuard editor={editor}>
      <Workspace />
    </CrashGuard>
  </AppContext>,
);

// Pages that are not secure have no service worker, and then need the network.
if (import.meta.env.PROD && !embedded) void navigator.serviceWorker?.register('service-worker.js').catch(() => {});
