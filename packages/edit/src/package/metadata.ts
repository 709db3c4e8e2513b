// A cell marks its array formula as dynamic by pointing into the metadata part (ECMA-376 part 1, 18.9).
import { XmlElement } from '../xml/element';

const TYPE = 'XLDAPR';
/** The edits of a cell that its mark survives. */
const TYPE_FLAGS =
  'copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta'.split(' ');
const EXTENSION = '{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}';
const NAMESPACE = 'http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray';
const BEFORE_CELLS = ['metadataTypes', 'metadataStrings', 'mdxMetadata', 'futureMetadata'];

/** The place of the first child that passes `test`. If there is none, `add` adds one at the end. */
function ensureEntry(list: XmlElement, test: (entry: XmlElement) => boolean, add: () => void): number {
  if (!list.children().some(test)) {
    add();
    list.set('count', list.children().length);
  }
  return list.children().findIndex(test);
}

/** Adds what the part lacks, beside what it holds for pictures in cells and the like. Returns the value for `cm`. */
export function declareDynamicArrays(root: XmlElement): number {
  const isNamed = (element: XmlElement): boolean => element.get('name') === TYPE;
  const types = root.ensure('metadataTypes', []);
  const flags = Object.fromEntries(TYPE_FLAGS.map((flag) => [flag, 1]));
  const t =
    1 +
    ensureEntry(types, isNamed, () => types.add('metadataType', { name: TYPE, minSupportedVersion: 120000, ...flags }));

  const cells = root.ensure('cellMetadata', BEFORE_CELLS);
  const kinds = root.children('futureMetadata').find(isNamed) ?? root.add('futureMetadata', { name: TYPE }, cells);
  const v = ensureEntry(
    kinds,
    (kind) =>
      kind
        .descendants('dynamicArrayProperties')
        .some((is) => is.get('fDynamic') === '1' && is.get('fCollapsed') !== '1'),
    () => {
      const extension = kinds.add('bk').add('extLst').add('ext', { uri: EXTENSION });
      extension.insert(
        new XmlElement('xda:dynamicArrayProperties', ` xmlns:xda="${NAMESPACE}" fDynamic="1" fCollapsed="0"`),
      );
    },
  );
  const isMark = (entry: XmlElement): boolean =>
    entry.child('rc')?.get('t') === `${t}` && entry.child('rc')?.get('v') === `${v}`;
  return 1 + ensureEntry(cells, isMark, () => cells.add('bk').add('rc', { t, v }));
}
