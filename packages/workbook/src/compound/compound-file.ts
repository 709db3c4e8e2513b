// The container of xls and of encrypted workbooks: a small file system inside one file ([MS-CFB]).
import { decodeUtf16, toHex, u16At, u32At } from '../binary';
import { damaged, truncated } from '../errors';
import { concatBytes } from '../text/bytes';

const HEADER_BYTES = 512;
const HEADER_TABLE_SECTORS = 109;
/** Higher numbers mark a chain's end, a free sector and the like. */
const LAST_SECTOR = 0xfffffffa;
const ENTRY_BYTES = 128;
const MINI_SECTOR_BYTES = 64;
/** A shorter stream lies in the root entry's stream, in mini sectors. */
const MINI_STREAM_BELOW = 4096;
const [STORAGE, STREAM] = [1, 2];

interface Entry {
  name: string;
  type: number;
  siblings: number[];
  child: number;
  start: number;
  size: number;
}

/** Sectors of one size, and the table that chains them. */
interface Sectors {
  bytes: Uint8Array;
  size: number;
  next(sector: number): number;
}

const cutShort = (): Error => truncated('it ends before its last sector');

/** Follows a chain for `size` bytes, or to its end. No sector is taken twice, so the result is no larger than the file. */
function readChain(sectors: Sectors, first: number, size = Infinity): Uint8Array {
  const { bytes } = sectors;
  const seen = new Uint8Array(Math.ceil(bytes.length / sectors.size));
  const runs: { start: number; end: number }[] = [];
  let left = size;
  for (let sector = first; left > 0 && sector <= LAST_SECTOR;) {
    const start = sector * sectors.size;
    const end = start + Math.min(left, sectors.size);
    // Some writers leave the unused end of the last sector out.
    if ((size === Infinity ? start + 1 : end) > bytes.length) throw cutShort();
    if (seen[sector]) throw damaged('its sectors form a loop');
    seen[sector] = 1;
    const run = runs.at(-1);
    if (run?.end === start) run.end = end;
    else runs.push({ start, end });
    left -= end - start;
    if (left > 0) sector = sectors.next(sector);
  }
  const pieces = runs.map(({ start, end }) => bytes.subarray(start, end));
  return pieces.length === 1 ? pieces[0]! : concatBytes(pieces);
}

function numberAt(bytes: Uint8Array, offset: number): number {
  if (offset + 4 > bytes.length) throw cutShort();
  return u32At(bytes, offset);
}

function openSectors(file: Uint8Array): Sectors {
  if (file.length < HEADER_BYTES) throw truncated('it ends inside its header');
  const shift = u16At(file, 30);
  if (shift !== 9 && shift !== 12) throw damaged('its header gives an impossible sector size');
  const size = 2 ** shift;
  const perSector = size / 4;
  const bytes = file.subarray(size);
  const tableSectors = Array.from({ length: HEADER_TABLE_SECTORS }, (_, index) => u32At(file, 76 + 4 * index));
  let more = u32At(file, 68);
  const next = (sector: number): number => {
    const index = Math.floor(sector / perSector);
    for (; index >= tableSectors.length && more <= LAST_SECTOR; more = tableSectors.pop()!) {
      for (let slot = 0; slot < perSector; slot++) tableSectors.push(numberAt(bytes, more * size + 4 * slot));
    }
    const tableSector = tableSectors[index] ?? Infinity;
    if (tableSector > LAST_SECTOR) throw damaged('its table of sectors is incomplete');
    return numberAt(bytes, tableSector * size + 4 * (sector % perSector));
  };
  return { bytes, size, next };
}

function readEntries(directory: Uint8Array): Entry[] {
  return Array.from({ length: Math.floor(directory.length / ENTRY_BYTES) }, (_, index) => {
    const entry = directory.subarray(index * ENTRY_BYTES);
    return {
      name: decodeUtf16(entry, 0, 64).split('\0')[0]!.toLowerCase(),
      type: entry[66]!,
      siblings: [u32At(entry, 68), u32At(entry, 72)],
      child: u32At(entry, 76),
      start: u32At(entry, 116),
      size: u32At(entry, 120),
    };
  });
}

/** The streams that no inner storage holds, since those belong to embedded documents. Some writers link the rest badly. */
function outerStreams(entries: Entry[]): Entry[] {
  const inner = new Set(entries.flatMap(({ type, child }, index) => (index > 0 && type === STORAGE ? [child] : [])));
  for (const index of inner) for (const sibling of entries[index]?.siblings ?? []) inner.add(sibling);
  return entries.filter(({ type }, index) => type === STREAM && !inner.has(index));
}

export const isCompoundFile = (bytes: Uint8Array): boolean => toHex(bytes.subarray(0, 4)) === 'd0cf11e0';

export class CompoundFile {
  private readonly sectors: Sectors;
  private readonly root: Entry;
  private readonly streams: Entry[];

  constructor(private readonly file: Uint8Array) {
    this.sectors = openSectors(file);
    const entries = readEntries(readChain(this.sectors, u32At(file, 48)));
    if (!entries[0]) throw damaged('its directory is missing');
    this.root = entries[0];
    this.streams = outerStreams(entries);
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  /** A stream's bytes, which may be a view of the file's: never change them. */
  read(name: string): Uint8Array | undefined {
    const entry = this.find(name);
    return (
      entry && readChain(entry.size < MINI_STREAM_BELOW ? this.miniSectors() : this.sectors, entry.start, entry.size)
    );
  }

  private find(name: string): Entry | undefined {
    return this.streams.find((entry) => entry.name === name.toLowerCase());
  }

  private miniSectors(): Sectors {
    const table = readChain(this.sectors, u32At(this.file, 60));
    return {
      bytes: readChain(this.sectors, this.root.start, this.root.size),
      size: MINI_SECTOR_BYTES,
      next: (sector) => numberAt(table, 4 * sector),
    };
  }
}
