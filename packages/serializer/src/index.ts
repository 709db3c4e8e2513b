export { type CellRecord, cellRecords, fileNameOf, fullPathOf, pythonType } from './records/cell-records';
export { RecordReader } from './records/record-reader';
