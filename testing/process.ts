import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';

const BIN = resolve('bin/sectorboard.js');

/** Runs the real CLI on a data folder. */
export function cli(folder, ...words) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [BIN, ...words, '--data', folder],
    { encoding: 'utf8' },
  );
  return {
    status,
    stdout,
    stderr,
    json: status === 0 && words.includes('--json') ? JSON.parse(stdout) : undefined,
  };
}

/** Starts the real server, and resolves once it has said where it is. */
export async function serve(folder, ...flags) {
  const port = flags.includes('--port') ? [] : ['--port', '0'];
  const child = spawn(
    process.execPath,
    [BIN, 'serve', '--json', '--data', folder, ...port, ...flags],
    { stdio: ['ignore', 'pipe', 'inherit'] },
  );
  const exited = once(child, 'exit');
  const died = exited.then(([code]) =>
    Promise.reject(new Error(`The server exited with ${code}.`)),
  );
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), died]);
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    return (await exited)[0];
  };
  return { ...JSON.parse(line), stop };
}
