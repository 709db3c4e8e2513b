import officeCrypto from 'officecrypto-tool';
import cryptoApi from 'officecrypto-tool/src/crypto/rc4_cryptoapi';
import { createHash } from 'node:crypto';
import { firstSheetOf, zipOf } from '../xlsx/handmade';
import { compoundOf, failureOf, fixture, join, record, streamOf, u16, u32, written } from './writers';

const password = 'sésame';
const rows = [
  ['Part', 'Count'],
  ['Bolt', 40],
  ['Écrou', 2.5],
];

/** An xls whose records after `filePass` are `scramble`d. Its one sheet starts after the globals. */
function encryptedXls(filePass, scramble) {
  const bof = (kind) => record(0x809, u16(0x600, kind), Buffer.alloc(12));
  const sheetStart = bof(5).length + filePass.length + 20;
  const label = record(0x204, u16(0, 0, 0, 1500), [0], 'Bolt '.repeat(300));
  const records = [
    bof(5),
    filePass,
    record(0x85, u32(sheetStart), [0, 0, 4, 0], 'Data'),
    record(0x0a),
    bof(0x10),
    label,
    record(0x0a),
  ];
  const plain = join(...records);
  const scrambled = scramble(plain, records);
  let start = 0;
  for (const bytes of records) {
    const plainBytes = { 0x809: bytes.length, 0x2f: bytes.length, 0x85: 8 }[bytes.readUInt16LE()] ?? 4;
    plain.copy(scrambled, start, start, start + plainBytes);
    start += bytes.length;
  }
  return compoundOf({ Workbook: scrambled });
}

function withCryptoApi(keyBits) {
  const [salt, value] = [Buffer.alloc(16, 1), Buffer.alloc(16, 2)];
  // RC4 is its own inverse.
  const scramble = (bytes) => cryptoApi.decrypt(password, salt, keyBits, bytes, 1024);
  const verifier = scramble(join(value, createHash('sha1').update(value).digest()));
  const header = u32(4, 0, 0x6801, 0x8004, keyBits, 1, 0, 0);
  const fields = [
    u32(4, header.length),
    header,
    u32(16),
    salt,
    verifier.subarray(0, 16),
    u32(20),
    verifier.subarray(16),
  ];
  return encryptedXls(record(0x2f, u16(1, 2, 2), ...fields), scramble);
}

const SCHEMES = {
  'an xlsx of Excel 2007': () => officeCrypto.encrypt(written('xlsx', { Data: rows }), { password, type: 'standard' }),
  'an xlsb of Excel 2007': () => officeCrypto.encrypt(written('xlsb', { Data: rows }), { password, type: 'standard' }),
  'an xlsx of a later Excel': () => officeCrypto.encrypt(written('xlsx', { Data: rows }), { password }),
  'an xls': () => fixture('encrypted.xls'),
  'an ods': () => fixture('encrypted.ods'),
};

async function expectLocked(bytes, key, expected) {
  expect(await firstSheetOf(bytes, { password: key })).toEqual(expected);
  expect(await failureOf(bytes)).toEqual({ code: 'password-needed', message: expect.stringContaining('`password`') });
  expect(await failureOf(bytes, { password: 'sesame' })).toMatchObject({ code: 'password-wrong' });
}

test.each(Object.keys(SCHEMES))('%s opens with its password, and says if that is missing or wrong', async (name) => {
  await expectLocked(SCHEMES[name](), password, rows);
});

test.each([40, 128])('an xls under CryptoAPI with %d bits opens', async (keyBits) => {
  await expectLocked(withCryptoApi(keyBits), password, [['Bolt '.repeat(300)]]);
});

test('an xls under XOR gives what an independent decryption gives', async () => {
  // The key and the verifier of the password abcde, and the mask that they make.
  const mask = Buffer.from('46a647a5444a0968ab68094bb697a910', 'hex');
  const bytes = encryptedXls(record(0x2f, u16(0, 0x2fed, 0xc6fc)), (_, records) => {
    let end = 0;
    const scramble = (bytes) => {
      end += bytes.length;
      return bytes.map((byte, at) => ((byte >> 3) | (byte << 5)) ^ mask[(end + at - 4) % 16]);
    };
    return join(...records.map(scramble));
  });
  const expected = [['Bolt '.repeat(300)]];
  expect(await firstSheetOf(await officeCrypto.decrypt(bytes, { password: 'abcde' }))).toEqual(expected);
  await expectLocked(bytes, 'abcde', expected);
});

test("Excel's default password is tried unasked, also beside another", async () => {
  const xlsx = officeCrypto.encrypt(written('xlsx', { Data: rows }), { password: 'VelvetSweatshop', type: 'standard' });
  expect(await firstSheetOf(xlsx)).toEqual(rows);
  expect(await firstSheetOf(fixture('default-password.xls'))).toEqual(rows);
  expect(await firstSheetOf(fixture('default-password.xls'), { password })).toEqual(rows);
});

test('a password may have its accents as separate marks, and the bytes given stay unchanged', async () => {
  const bytes = fixture('encrypted.xls');
  expect(await firstSheetOf(bytes, { password: password.normalize('NFD') })).toEqual(rows);
  expect(bytes).toEqual(fixture('encrypted.xls'));
});

const manifestOf = (path, algorithm) =>
  `<manifest><file-entry full-path="${path}"><encryption-data><algorithm algorithm-name="${algorithm}"/></encryption-data></file-entry></manifest>`;

test.each([
  ['rights management', compoundOf({ EncryptedPackage: 'secret' })],
  [
    'rights management',
    compoundOf({ '\tDRMContent': 'secret', Workbook: streamOf(written('biff8', { Data: rows }), 'Workbook') }),
  ],
  ['Blowfish', zipOf({ 'content.xml': 'secret', 'META-INF/manifest.xml': manifestOf('content.xml', 'Blowfish CFB') })],
])('encryption by %s is refused as that', async (method, bytes) => {
  expect(await failureOf(bytes, { password })).toEqual({
    code: 'unsupported',
    message: expect.stringContaining(method),
  });
});

test('a file cannot ask for endless hashing', async () => {
  const cipher = 'cipherAlgorithm="AES" cipherChaining="ChainingModeCBC" hashAlgorithm="SHA512" keyBits="256"';
  const info = join(
    u16(4, 4),
    u32(0x40),
    `<encryption><keyData ${cipher}/><encryptedKey ${cipher} spinCount="4000000000"/></encryption>`,
  );
  expect(await failureOf(compoundOf({ EncryptionInfo: info, EncryptedPackage: u32(0, 0) }))).toMatchObject({
    code: 'damaged',
    message: expect.stringContaining('rounds'),
  });
});
