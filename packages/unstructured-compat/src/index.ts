export type { Element, ElementMetadata, ElementType, RecordLocator } from './element';
export { elementsOf, type ElementsOfOptions } from './elements-of';
export { checkElementOptions, type ElementOptions, EPARSE_MODES, type EparseMode } from './options';
export { partition, type PartitionOptions } from './partition';
