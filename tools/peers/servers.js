// Real HTTP servers, each serving a folder on loopback until the test ends. Each gives the folder's URL.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import { join, relative } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { listFiles } from '../packages/workspace.js';
import { findOnPath, run, write } from '../shell.js';
import { scratchFolder } from '../testing/scratch.js';
import { requirePeer } from './install.js';

/** The Python that Debian's packages are for. */
const PYTHON = '/usr/bin/python3';
const findNginx = () => findOnPath('nginx') ?? '/usr/sbin/nginx';

/** Installs one of Debian's packages unless `command` already succeeds. */
function ensure(name, command, ...args) {
  if (spawnSync(command, args).status === 0) return;
  if (process.getuid?.() !== 0) {
    throw new Error(`This test needs Debian's ${name}. Install it, or run the test as root.`);
  }
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', name], {
    env: { DEBIAN_FRONTEND: 'noninteractive' },
  });
}

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function start(t, command, argumentsFor) {
  const port = await findFreePort();
  const child = spawn(command, argumentsFor(port), { stdio: 'ignore' });
  const closed = once(child, 'close');
  t.teardown(() => (child.kill(), closed));
  const origin = `http://127.0.0.1:${port}`;
  for (let tries = 0; tries < 300 && child.exitCode === null; tries++) {
    if (await fetch(origin, { method: 'HEAD' }).catch(() => false)) return origin;
    await setTimeout(100);
  }
  throw new Error(`${command} did not start.`);
}

/** `directives` go inside the `server` block. */
export function startNginx(t, folder, directives = '') {
  ensure('nginx-light', findNginx(), '-v');
  const home = scratchFolder();
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${home};`);
  return start(t, findNginx(), (port) => {
    const server = `server { listen 127.0.0.1:${port}; root ${folder}; ${directives} }`;
    const http = `http { access_log off; default_type application/octet-stream; ${temporary.join(' ')} ${server} }`;
    write(join(home, 'nginx.conf'), `daemon off; master_process off; pid ${home}/pid; events {} ${http}`);
    return ['-p', home, '-c', 'nginx.conf', '-e', join(home, 'errors.log')];
  });
}

const TORNADO = `import sys, tornado.ioloop, tornado.web
routes = [('/(.*)', tornado.web.StaticFileHandler, {'path': sys.argv[1]})]
tornado.web.Application(routes).listen(int(sys.argv[2]), '127.0.0.1')
tornado.ioloop.IOLoop.current().start()`;

export function startTornado(t, folder) {
  ensure('python3-tornado', PYTHON, '-c', 'import tornado');
  return start(t, PYTHON, (port) => ['-c', TORNADO, folder, String(port)]);
}

export function startPythonServer(t, folder) {
  ensure('python3', PYTHON, '--version');
  return start(t, PYTHON, (port) => ['-m', 'http.server', '--bind', '127.0.0.1', '--directory', folder, String(port)]);
}

/** The emulator keeps objects in a form of its own, so the folder's files are uploaded. */
export async function startS3(t, folder, configs = []) {
  const S3rver = requirePeer('s3rver');
  const settings = { address: '127.0.0.1', port: 0, silent: true, directory: scratchFolder() };
  const server = new S3rver({ ...settings, configureBuckets: [{ name: 'bucket', configs }] });
  const bucket = `http://127.0.0.1:${(await server.run()).port}/bucket`;
  t.teardown(() => (server.httpServer.closeAllConnections(), server.close()));
  for (const file of listFiles(folder, '').filter((path) => statSync(path).isFile())) {
    const key = relative(folder, file).split('/').map(encodeURIComponent).join('/');
    await fetch(`${bucket}/${key}`, { method: 'PUT', body: readFileSync(file) });
  }
  return bucket;
}
