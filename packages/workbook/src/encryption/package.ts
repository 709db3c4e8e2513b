import { Fields } from '../biff/fields';
import { u64At } from '../binary';
import type { CompoundFile } from '../compound/compound-file';
import { truncated } from '../errors';
import type { WorkbookBuilder } from '../workbook-builder';
import { decryptAgile } from './agile';
import { rightsManaged, unknownEncryption } from './password';
import { decryptStandard } from './standard';

const [STANDARD, AGILE] = [2, 4];
const SIZE_BYTES = 8;

/** The zip inside an encrypted xlsx or xlsb. */
export function decryptPackage(file: CompoundFile, { options, limits }: WorkbookBuilder): Uint8Array {
  const [description, stream] = [file.read('EncryptionInfo'), file.read('EncryptedPackage')!];
  if (!description) throw rightsManaged();
  const info = new Fields(description);
  const minorVersion = info.skip(2).u16();
  if (minorVersion !== STANDARD && minorVersion !== AGILE) throw unknownEncryption("an add-in's own method");

  const [size, content] = [u64At(stream, 0), stream.subarray(SIZE_BYTES)];
  if (size > content.length) throw truncated('its encrypted content is shorter than it says');
  const plain =
    minorVersion === AGILE
      ? decryptAgile(info.slice(info.skip(4).left), content, options.password, limits)
      : decryptStandard(info, content, options.password);
  return plain.subarray(0, size);
}
