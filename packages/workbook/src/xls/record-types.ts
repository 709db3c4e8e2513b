import { u16At } from '../binary';

/** A record's type and length. */
export const HEADER_BYTES = 4;

/** The records that are read ([MS-XLS] 2.3). A digit marks the form that is particular to that version of BIFF. */
export const Rec = {
  Integer2: 0x0002,
  Number2: 0x0003,
  Label2: 0x0004,
  BoolErr2: 0x0005,
  Formula: 0x0006,
  String2: 0x0007,
  Eof: 0x000a,
  ExternSheet: 0x0017,
  Name: 0x0018,
  Note: 0x001c,
  Format2: 0x001e,
  Date1904: 0x0022,
  FilePass: 0x002f,
  Font: 0x0031,
  Continue: 0x003c,
  Pane: 0x0041,
  CodePage: 0x0042,
  Object: 0x005d,
  ColInfo: 0x007d,
  BoundSheet: 0x0085,
  SheetHeader4: 0x008f,
  Palette: 0x0092,
  MulRk: 0x00bd,
  RichLabel: 0x00d6,
  Xf: 0x00e0,
  MergeCells: 0x00e5,
  SharedStrings: 0x00fc,
  LabelShared: 0x00fd,
  SupBook: 0x01ae,
  TextObject: 0x01b6,
  Link: 0x01b8,
  Number: 0x0203,
  Label: 0x0204,
  BoolErr: 0x0205,
  Formula3: 0x0206,
  String: 0x0207,
  Row: 0x0208,
  Font3: 0x0231,
  Window: 0x023e,
  Xf3: 0x0243,
  Rk: 0x027e,
  Formula4: 0x0406,
  Format: 0x041e,
  Xf4: 0x0443,
  SharedFormula: 0x04bc,
  Table: 0x0872,
  Table12: 0x0878,
} as const;

/** Whether a record begins a substream: the workbook's globals, a sheet or a chart. */
export const isBof = (type: number): boolean =>
  type === 0x0809 || type === 0x0409 || type === 0x0209 || type === 0x0009;

export const startsSubstream = (stream: Uint8Array, offset: number): boolean =>
  offset + 2 * HEADER_BYTES <= stream.length && isBof(u16At(stream, offset));

/** Before Excel 5, and from some writers since, an xls is its records with no container. No text starts so. */
export const isBareStream = (bytes: Uint8Array): boolean =>
  startsSubstream(bytes, 0) && [4, 6, 8, 16].includes(u16At(bytes, 2));
