import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

// The headless shell comes first, as it opens a page with less work.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

/** The browser that PINWHEEL_CHROMIUM names, or else one on PATH, or else Playwright's own; undefined if none exists. */
export function findChromium() {
  const onPath = NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
  return process.env.PINWHEEL_CHROMIUM || [...onPath, chromium.executablePath()].find(existsSync);
}

/**
 * A full Chromium renders its own toolbar as web pages for each new window, which slows every test. This list
 * takes the place of Playwright's, so it repeats those of Playwright's that matter here.
 */
const FEATURES_OFF = [
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI',
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,DialMediaRouteProvider,GlobalMediaControls',
  'HttpsUpgrades,LensOverlay,MediaRouter,OptimizationHints,PaintHolding,RenderDocument,ThirdPartyStoragePartitioning,Translate',
  'AimEnabled,HttpsFirstBalancedModeAutoEnable,NetworkTimeServiceQuerying,PreconnectToSearch',
  'AvoidCorsURLLoaderRestartOnRedirect,SkipListAccountsWithoutGaiaCookies,SuppressFullscreenFromUnfocusedView',
];

/** The browser runs without a GPU and does not call home. */
export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  `--disable-features=${FEATURES_OFF.join(',')}`,
];
