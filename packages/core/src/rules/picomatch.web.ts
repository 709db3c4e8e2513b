import picomatch from 'picomatch/posix';

export const loadPicomatch = (): typeof picomatch => picomatch;
