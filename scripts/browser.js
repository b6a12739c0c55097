// Makes sure that there is a Chromium for the browser tests.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium } from './chromium.js';

function run(command) {
  console.error(`> ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, { shell: true, stdio: ['ignore', 2, 2], env, timeout: 300_000 }).status === 0;
}

function installDebianPackage() {
  if (!existsSync('/etc/debian_version')) return;
  // Without root it asks sudo, which must not need a password.
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo -n '}apt-get -qq`;
  const install = (name) => run(`${apt} install -y --no-install-recommends ${name} fonts-dejavu-core`);
  if (run(`${apt} update`) && !install('chromium-headless-shell')) install('chromium');
}

if (!findChromium() && !run('npx playwright install --no-shell chromium')) installDebianPackage();

const browser = findChromium();
if (!browser || !existsSync(browser)) {
  console.error(
    browser
      ? `PINWHEEL_CHROMIUM names ${browser}, which does not exist.`
      : 'No Chromium could be installed. Install one, and put it on PATH or name it in PINWHEEL_CHROMIUM.',
  );
  process.exitCode = 1;
}
