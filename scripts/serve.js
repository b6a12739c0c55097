import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts the built `pinwheel` command on a free port. */
export async function serve(...files) {
  const server = spawn(process.execPath, ['dist/cli/pinwheel.js', ...files, '--port', '0', '--no-open']);
  const [output] = await once(server.stdout, 'data');
  return { url: /http:\S+/.exec(output)[0], stop: () => server.kill() };
}
