export type { Element, ElementMetadata, ElementType, RecordLocator } from './element';
export { elementsOf, type ElementsOfOptions } from './elements-of';
export type { ElementOptions, EparseMode } from './options';
export { partition, type PartitionOptions } from './partition';
