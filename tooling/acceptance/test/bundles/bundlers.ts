import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@eparse/testing';
import { build } from 'esbuild';
import { run } from '../workspace';

const NODE_MODULES = join(__dirname, '../../node_modules');

/** A folder like a user's project, in which the packages are installed. */
export function createProject(template?) {
  const folder = temporaryFolder();
  if (template) cpSync(template, folder, { recursive: true });
  symlinkSync(NODE_MODULES, join(folder, 'node_modules'), 'junction');
  return folder;
}

/** Each builds a project's index.html and page.mjs with the bundler's usual settings, and gives the site's folder. */
export const BUNDLERS = {
  async esbuild(project) {
    const site = join(project, 'site');
    const { warnings } = await build({
      entryPoints: [join(project, 'page.mjs')],
      outdir: site,
      bundle: true,
      splitting: true,
      format: 'esm',
      minify: true,
      logLevel: 'silent',
    });
    expect(warnings[0]?.text).toBeUndefined();
    const page = readFileSync(join(project, 'index.html'), 'utf8');
    writeFileSync(join(site, 'index.html'), page.replace('page.mjs', 'page.js'));
    return site;
  },
  async Vite(project) {
    const log = await run(project, process.execPath, [join(NODE_MODULES, 'vite/bin/vite.js'), 'build'], {
      NODE_ENV: 'production',
    });
    expect(log).not.toContain('browser-external');
    return join(project, 'dist');
  },
};
