import type { SheetBuilder } from '../sheet-builder';
import type { XmlHandler } from '../xml/scanner';
import type { Tag } from '../xml/tag';

const FROZEN = 2;

/** Reads where each sheet's panes are frozen. */
export class OdsSettings implements XmlHandler {
  wantsText = false;
  private readonly bySheet = new Map<string, Map<string, string>>();
  private items = new Map<string, string>();
  private item = '';

  open(tag: Tag): void {
    const name = tag.get('name') ?? '';
    if (tag.name === 'config-item-map-entry') {
      this.items = new Map();
      if (!this.bySheet.has(name)) this.bySheet.set(name, this.items);
    }
    if (name === 'ooo:configuration-settings') tag.skipContent();
    this.item = name;
    this.wantsText = tag.name === 'config-item' && name.includes('Split');
  }

  text(text: string): void {
    this.items.set(this.item, (this.items.get(this.item) ?? '') + text);
  }

  close(): void {
    this.wantsText = false;
  }

  freeze(sheetName: string, sheet: SheetBuilder): void {
    const number = (item: string): number => Number(this.bySheet.get(sheetName)?.get(item)) || 0;
    if (number('VerticalSplitMode') === FROZEN) sheet.frozenRows = number('VerticalSplitPosition');
    if (number('HorizontalSplitMode') === FROZEN) sheet.frozenColumns = number('HorizontalSplitPosition');
  }
}
