import { refused, workplace } from './workplace';

const ADAPTER = `{ schemes: ['demo'], open: async (url) => { throw new Error('opened ' + url); } }`;
const manifest = (fields) => JSON.stringify({ version: '1.0.0', ...fields });

let run;
beforeAll(async () => {
  ({ run } = await workplace({
    'node_modules/common/package.json': manifest({ main: 'main.js' }),
    'node_modules/common/main.js': `exports.adapter = ${ADAPTER};`,
    'node_modules/only-import/package.json': manifest({ type: 'module', exports: { import: './main.js' } }),
    'node_modules/only-import/main.js': `export const adapter = ${ADAPTER};`,
    'node_modules/broken/index.js': `require('missing-driver');`,
    'node_modules/other/index.js': 'exports.name = 1;',
    'local.mjs': `export default ${ADAPTER};`,
  }));
});

test.each(['common', 'only-import', './local.mjs'])('--adapter %s is handed its URL', async (name) => {
  expect(await run(`status --adapter ${name} -i demo://cells`)).toEqual(refused(1, 'opened demo://cells'));
});

test.each([
  ['absent', 'is not installed. Run "npm install absent"'],
  ['broken', "cannot be loaded (Cannot find module 'missing-driver')"],
  ['other', 'other is no eparse adapter'],
])('--adapter %s says what is wrong', async (name, message) => {
  expect(await run(`status --adapter ${name} -i demo://cells`)).toEqual(refused(1, message));
});
