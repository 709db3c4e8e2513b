// Builds the web page and serves it on loopback: `npm run web`, or `npm run web -- PORT`.
import { build } from './workspace.mjs';

const USUAL_PORT = 4173;
const given = process.argv[2] ?? process.env.PORT;
if (given !== undefined && !(/^\d+$/.test(given) && Number(given) < 2 ** 16)) {
  console.error(`${JSON.stringify(given)} is no port. Give a number, as in: npm run web -- 8080`);
  process.exit(2);
}

build();
const { serveSite } = (await import(new URL('../../apps/web/dist/index.js', import.meta.url).href)).default;
try {
  const { url } = await (given === undefined
    ? serveSite(USUAL_PORT).catch(() => serveSite(0))
    : serveSite(Number(given)));
  console.log(`Open ${url} and drop files on it. Ctrl+C stops the server.`);
} catch (error) {
  console.error(`Cannot serve the page (${error}). Choose another port, as in: npm run web -- 8080`);
  process.exit(1);
}
