import { posix } from 'node:path';
import { checkLimit, type ZipArchive, type ZipEntry } from '@eparse/workbook/internal';
import { damaged } from '../errors';
import { PartDecoder } from '../xml/decode';
import { parseXml, type XmlElement } from '../xml/element';
import { type Content, type WriteBytes, ZipWriter } from '../zip/zip-writer';

const CONTENT_TYPES = '[Content_Types].xml';

/** A part that may be written again. */
export interface Part {
  /** Undefined while it is as the zip holds it. */
  newContent(): Content | undefined;
}

export interface Relationship {
  id: string;
  /** The last word of the type, which transitional and strict OOXML share: `worksheet`, `styles`. */
  type: string;
  /** The target's name in the zip; undefined if it lies outside or is missing. */
  partName: string | undefined;
  element: XmlElement;
}

class XmlPart implements Part {
  constructor(
    readonly document: XmlElement,
    private readonly original: string | undefined,
    private readonly encoding: 'utf8' | 'latin1' = 'utf8',
  ) {}

  newContent(): Content | undefined {
    const xml = this.document.toString();
    return xml === this.original ? undefined : [Buffer.from(xml, this.encoding)];
  }
}

const normalName = (name: string): string => name.replaceAll('\\', '/').replace(/^\/+/, '');

function relationshipsPartName(partName: string): string {
  const { dir, base } = posix.parse(normalName(partName));
  return posix.join(dir, '_rels', `${base}.rels`);
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The parts of an Office file (ECMA-376 part 2). Those that do not change are copied without being inflated. */
export class Package {
  private readonly parts = new Map<string, Part>();
  private readonly links = new Map<string, Relationship[]>();
  private readonly removed = new Set<string>();

  constructor(readonly archive: ZipArchive) {}

  get contentTypes(): XmlElement {
    return this.root(CONTENT_TYPES);
  }

  has(name: string): boolean {
    return this.parts.has(name) || this.archive.find(name) !== undefined;
  }

  /** A part's root element. Changes to it are saved. */
  root(name: string): XmlElement {
    const entry = this.archive.find(name);
    const key = entry?.name ?? name;
    if (entry && !this.parts.has(key)) this.parts.set(key, this.readXml(entry));
    const part = this.parts.get(key);
    const root = part instanceof XmlPart ? part.document.children()[0] : undefined;
    if (!root) throw damaged(`${name} is ${part ? 'empty' : 'missing'}`);
    return root;
  }

  parse(xml: string): XmlElement {
    return parseXml(xml, (depth) => checkLimit(this.archive.limits, 'maxNesting', depth));
  }

  /** Those of the package itself for an empty name. */
  relationships(partName: string): Relationship[] {
    if (!this.links.has(partName)) this.links.set(partName, this.readRelationships(partName));
    return this.links.get(partName)!.filter(({ element }) => element.parent);
  }

  /** The names of the parts of these types that a part points to. */
  related(partName: string, ...types: string[]): string[] {
    return this.relationships(partName)
      .filter(({ type }) => types.includes(type))
      .flatMap(({ partName: target }) =>
        target !== undefined && this.archive.find(target)?.size !== 0 ? [target] : [],
      );
  }

  /** Lets `part` stand for the zip's part of this name, or adds it. */
  put(name: string, part: Part | string): void {
    this.parts.set(name, typeof part === 'string' ? new XmlPart(this.parse(part), undefined) : part);
  }

  /** Declares a new part and points to it from `owner`. Returns the relationship's id. */
  link(owner: string, name: string, type: string, contentType: string): string {
    const taken = new Set(this.relationships(owner).map(({ id }) => id));
    let number = taken.size + 1;
    while (taken.has(`rId${number}`)) number++;
    const target = posix.relative(posix.dirname(`/${normalName(owner)}`), `/${name}`);
    const id = `rId${number}`;
    const element = this.root(relationshipsPartName(owner)).add('Relationship', { Id: id, Type: type, Target: target });
    this.links.get(owner)!.push({ id, type: posix.basename(type), partName: name, element });
    this.contentTypes.add('Override', { PartName: `/${name}`, ContentType: contentType });
    return id;
  }

  /** Removes the part that a relationship points to, with every mention of it. */
  unlink({ partName, element }: Relationship): void {
    element.remove();
    if (partName === undefined) return;
    this.removed.add(partName).add(this.archive.find(relationshipsPartName(partName))?.name ?? partName);
    this.findOverride(partName)?.remove();
  }

  /** The content type that is declared for this part alone. */
  findOverride(partName: string): XmlElement | undefined {
    const wanted = normalName(partName).toLowerCase();
    return this.contentTypes
      .children('Override')
      .find((override) => normalName(override.get('PartName') ?? '').toLowerCase() === wanted);
  }

  async write(writeBytes: WriteBytes): Promise<void> {
    const { archive, parts, removed } = this;
    const zip = new ZipWriter(writeBytes);
    for (const entry of archive.entries) {
      if (removed.has(entry.name)) continue;
      const content = parts.get(entry.name)?.newContent();
      await (content ? zip.add(entry.name, content) : zip.copy(entry, archive.packedBytes(entry)));
    }
    for (const [name, part] of parts) if (!archive.find(name)) await zip.add(name, part.newContent()!);
    await zip.finish();
  }

  async toBytes(): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    await this.write((bytes) => Promise.resolve(void chunks.push(bytes)));
    return Buffer.concat(chunks);
  }

  private readRelationships(partName: string): Relationship[] {
    const name = relationshipsPartName(partName);
    if (!this.archive.find(name)?.size) return [];
    return this.root(name)
      .children('Relationship')
      .map((element) => ({
        id: element.get('Id') ?? '',
        type: posix.basename(element.get('Type') ?? ''),
        partName: element.get('TargetMode') === 'External' ? undefined : this.resolve(partName, element.get('Target')),
        element,
      }));
  }

  private readXml(entry: ZipEntry): XmlPart {
    const bytes = this.archive.read(entry);
    // VML may be in any code page and still say nothing. Latin-1 gives each byte back.
    const isVml = /\.vml$/i.test(entry.name);
    const xml = isVml ? Buffer.from(bytes).toString('latin1') : new PartDecoder(entry.name).decode(bytes);
    return new XmlPart(this.parse(xml), xml, isVml ? 'latin1' : 'utf8');
  }

  private resolve(owner: string, target = ''): string | undefined {
    const path = posix.resolve(posix.dirname(`/${normalName(owner)}`), target.replaceAll('\\', '/'));
    // Some writers leave the slash off a path from the root.
    const entry = this.archive.find(path) ?? this.archive.find(decodePath(path)) ?? this.archive.find(target);
    return entry?.name ?? (this.parts.has(normalName(path)) ? normalName(path) : undefined);
  }
}
