// The ciphers are imported on demand, and as one part.
export { decryptPart } from './ods';
export { decryptPackage } from './package';
export { decryptRecords } from './xls';
