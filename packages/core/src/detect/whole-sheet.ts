import type { Detector } from './detector';

export const detectWholeSheet: Detector = ({ grid }) =>
  grid.bounds ? [{ area: grid.bounds, headerRows: 1, headerColumns: 0 }] : [];
