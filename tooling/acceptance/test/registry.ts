import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@eparse/testing';

const SERVE = `require('verdaccio').runServer(process.argv[1]).then((app) => {
  const server = app.listen(0, '127.0.0.1', () => console.log(server.address().port));
})`;

/** An empty Verdaccio on loopback. `npmrc` sends the @eparse scope there, and leaves other packages to the usual registry. */
export async function startRegistry() {
  const folder = temporaryFolder();
  const config = {
    storage: join(folder, 'storage'),
    web: { enable: false },
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$all' } },
    log: { type: 'stderr', level: 'fatal' },
  };
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
  const server = spawn(process.execPath, ['-e', SERVE, join(folder, 'config.yaml')], {
    cwd: __dirname,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [port] = await once(server.stdout, 'data');
  const address = `//127.0.0.1:${Number(port)}/`;
  return { npmrc: `@eparse:registry=http:${address}\n${address}:_authToken=unused\n`, stop: () => server.kill() };
}
