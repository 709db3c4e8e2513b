/** Parts that stay right when rows are added beside them. */
const PLAIN_PARTS = [
  /^\[Content_Types\]\.xml$|(?:^|\/)_rels\//i,
  /^(?:docProps|docMetadata|customXml|package\/services\/metadata|\[trash\])\//i,
  /^xl\/(?:workbook|styles|sharedStrings|calcChain|metadata)\.xml$/i,
  /^xl\/(?:worksheets|theme|tables|printerSettings)\//i,
  // Comments, and the boxes that they are drawn in.
  /^xl\/(?:comments|threadedComments\/|persons\/|drawings\/[^/]*\.vml$)/i,
];

const KNOWN_OBSTACLES: [RegExp, string][] = [
  [/vba|macrosheets/i, 'macros'],
  [/\/chart/i, 'charts'],
  [/pivot/i, 'pivot tables'],
  [/slicer|timeline/i, 'slicers'],
  [/signatures/i, 'a digital signature'],
  [/externalLinks|connections|queryTables/i, 'links to outside data'],
  [/embeddings|activeX|ctrlProps|dialogsheets/i, 'controls or embedded objects'],
  [/drawings|media/i, 'pictures or drawings'],
];

/** Names what a workbook holds that adding rows could lose, break or leave out of date. A part that is not known counts. */
export function obstaclesIn(partNames: string[], contentTypes: string): string[] {
  const others = partNames.filter((name) => !PLAIN_PARTS.some((pattern) => pattern.test(name)));
  const found = KNOWN_OBSTACLES.filter(([pattern]) => others.some((name) => pattern.test(name))).map(
    ([, what]) => what,
  );
  // Some writers declare the type of macro parts in every workbook, so only the workbook's own type tells.
  if (/macroEnabled\.main\+xml/i.test(contentTypes) && !found.includes('macros')) found.unshift('macros');
  return found.length > 0 ? found : others.slice(0, 1).map((name) => `the part ${JSON.stringify(name)}`);
}
