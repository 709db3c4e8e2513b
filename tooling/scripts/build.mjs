import { build } from './workspace.mjs';

build(['build', 'types']);
