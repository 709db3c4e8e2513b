import type { CellStyle, StyleList } from '../grid/style';
import { namedFormatCode, type FormatRole, formatRole } from '../number-format';
import type { CellFormat } from '../xlsx/styles-part';
import type { Tag } from '../xml/tag';

interface Style {
  role: FormatRole;
  traits: Partial<CellStyle>;
}

const ALIGNMENTS = new Map<string | undefined, CellStyle['align']>([
  ['Left', 'left'],
  ['Center', 'center'],
  ['Right', 'right'],
  ['CenterAcrossSelection', 'across'],
]);
const SIDES = ['Top', 'Bottom', 'Left', 'Right'] as const;

/** Collects the styles. Each starts as its parent, which comes before it, and every element that it has replaces the parent's. */
export class Styles {
  private readonly byId = new Map<string | undefined, Style>();
  private readonly formats = new Map<string | undefined, CellFormat>();
  private style: Style = { role: 'number', traits: {} };

  constructor(private readonly list: StyleList) {}

  open(tag: Tag): void {
    const { style } = this;
    const { traits } = style;
    switch (tag.name) {
      case 'Style':
        return this.openStyle(tag);
      case 'NumberFormat':
        traits.numberFormat = namedFormatCode(tag.get('Format') ?? '');
        style.role = formatRole(traits.numberFormat);
        break;
      case 'Font':
        Object.assign(traits, {
          bold: tag.flag('Bold'),
          italic: tag.flag('Italic'),
          struck: tag.flag('StrikeThrough'),
          fontSize: tag.number('Size') ?? 10,
        });
        break;
      case 'Alignment':
        traits.align = ALIGNMENTS.get(tag.get('Horizontal')) ?? 'general';
        traits.indent = tag.number('Indent') ?? 0;
        break;
      case 'Interior':
        traits.fill = (tag.get('Pattern') ?? 'None') === 'None' ? '' : (tag.get('Color') ?? '').replace(/^#f{6}$/i, '');
        break;
      case 'Borders':
        for (const side of SIDES) traits[`border${side}`] = false;
        break;
      case 'Border': {
        const side = SIDES.find((name) => name === tag.get('Position'));
        if (side) traits[`border${side}`] = tag.get('LineStyle') !== 'None';
      }
    }
  }

  format(id: string | undefined): CellFormat {
    let format = this.formats.get(id);
    if (!format) {
      const { role, traits } = this.find(id);
      this.formats.set(id, (format = { role, style: this.list.add(traits) }));
    }
    return format;
  }

  private find(id: string | undefined): Style {
    return this.byId.get(id) ?? this.byId.get('Default') ?? { role: 'number', traits: {} };
  }

  private openStyle(tag: Tag): void {
    const { role, traits } = this.find(tag.get('Parent'));
    this.style = { role, traits: { ...traits } };
    this.byId.set(tag.get('ID') ?? '', this.style);
  }
}
