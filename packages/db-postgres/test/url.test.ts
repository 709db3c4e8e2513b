import { describeUrl, readSettings } from '../src/url';

const environment = process.env;
beforeEach(() => (process.env = {}));
afterAll(() => (process.env = environment));

test.each([
  [
    'postgres://ann:p%40ss%2F@db:6432/my%20cells',
    { user: 'ann', password: 'p@ss/', host: 'db', port: '6432', dbname: 'my cells' },
  ],
  ['postgresql://ann:p@ss#1:2@db/cells', { user: 'ann', password: 'p@ss#1:2', host: 'db', dbname: 'cells' }],
  ['postgres://[::1]:5433', { host: '::1', port: '5433' }],
  ['postgres://a:1,b/cells', { host: 'a,b', port: '1,', dbname: 'cells' }],
  ['postgres://ann@/cells?host=%2Frun%2Fpg', { user: 'ann', host: '/run/pg', dbname: 'cells' }],
  ['postgres://db?sslmode=require&password=a+b=c', { host: 'db', sslmode: 'require', password: 'a+b=c' }],
  ['postgres://db?ssl=true&gssencmode=disable&keepalives_count=3', { host: 'db', sslmode: 'require' }],
  ['postgres://db?channel_binding=require', { host: 'db', channel_binding: 'require' }],
])('%s', (url, settings) => expect(readSettings(url)).toEqual(settings));

test.each([
  ['gssencmode=require', 'has gssencmode=require,'],
  ['service=cells', 'has service,'],
  ['sslmod=require', 'has sslmod,'],
])('%s is refused by name', (query, message) => expect(() => readSettings(`postgres://db?${query}`)).toThrow(message));

test('the PG variables fill in what the URL leaves out', () => {
  process.env = { PGHOST: 'other', PGPORT: '1', PGPASSWORD: '100%', PGSSLMODE: 'require' };
  expect(readSettings('postgres://db')).toEqual({ host: 'db', port: '1', password: '100%', sslmode: 'require' });
});

test('no name and no refusal shows the password', () => {
  expect(describeUrl('postgres://ann:hunter2@db:1/cells?password=hunter2')).toBe('postgres://ann@db:1/cells');
  for (const password of ['hunter/2', '12/hunter', '12?hunter', '12?hunter=2', 'hunter%2', 'hun@ter/2'])
    expect(() => describeUrl(`postgres://ann:${password}@db/cells`)).toThrow(/^(?!.*hun).*percent-encoded/);
});
