import type { Styles } from '../../xlsx/cell-xml';
import { attributeOf, contentOf, elementsNamed, withAttribute, withChild } from './markup';

const LAST_BUILT_IN_FORMAT = 163;
const BOLD_FONT = '<font><b/><sz val="11"/><name val="Calibri"/></font>';

/** Finds styles in a workbook's styles part, and adds those that it lacks. */
export class AddedStyles implements Styles {
  constructor(private readonly xml: { styles: string }) {}

  bold(): number {
    return this.cellFormat(0, this.placeOf('fonts', 'font', BOLD_FONT), 'applyFont');
  }

  numberFormat(code: string): number {
    const { xml } = this;
    if (!xml.styles.includes('<numFmts')) xml.styles = xml.styles.replace('<fonts', '<numFmts/><fonts');
    const known = this.children('numFmts', 'numFmt').find((format) => attributeOf(format, 'formatCode') === code);
    // Conditional formats keep number formats of their own, outside the list.
    const ids = (xml.styles.match(elementsNamed('numFmt')) ?? []).map((format) =>
      Number(attributeOf(format, 'numFmtId')),
    );
    const id = known ? Number(attributeOf(known, 'numFmtId')) : Math.max(LAST_BUILT_IN_FORMAT, ...ids) + 1;
    if (!known) this.placeOf('numFmts', 'numFmt', `<numFmt numFmtId="${id}" formatCode="${code}"/>`);
    return this.cellFormat(id, 0, 'applyNumberFormat');
  }

  private cellFormat(numberFormat: number, font: number, applied: string): number {
    const format = `<xf numFmtId="${numberFormat}" fontId="${font}" fillId="0" borderId="0" xfId="0" ${applied}="1"/>`;
    return this.placeOf('cellXfs', 'xf', format);
  }

  private placeOf(list: string, name: string, element: string): number {
    const children = this.children(list, name);
    if (children.includes(element)) return children.indexOf(element);
    this.xml.styles = withChild(this.xml.styles, list, element).replace(elementsNamed(list), (whole) =>
      withAttribute(whole, 'count', children.length + 1),
    );
    return children.length;
  }

  private children(list: string, name: string): string[] {
    return contentOf(this.xml.styles.match(elementsNamed(list))![0]).match(elementsNamed(name)) ?? [];
  }
}
